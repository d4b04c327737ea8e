package org.sojourn.core.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;

/** Where a table's column is named: in look-ups, fits, predictions and the population. */
final class ColumnReferences {
    private static final Map<String, String> DEFAULT_VALUE_COLUMN = Map.of("look_up", "value", "life_table", "qx");
    private static final Map<String, Set<String>> FIXED_COLUMNS =
            Map.of("life_table", Set.of("age"), "survival_table", Set.of("time", "survival"));
    private static final Set<String> NAMING_ARGUMENTS = Set.of("value", "bin", "interpolate");

    private final Project project;
    private final String table;
    private final String from;
    private final String to;
    private final References references;
    private final Aliases aliases;
    private final LocalNames locals;

    ColumnReferences(Project project, String table, String from, String to, References references) {
        this.project = project;
        this.table = table;
        this.from = from;
        this.to = to;
        this.references = references;
        this.aliases = new Aliases(project);
        this.locals = new LocalNames(project, references.obstacles());
    }

    Project rewrite() {
        Formulas.of(project).forEach((place, formula) -> locals.refuseHiding(place, formula, table, to));
        Project changed = Formulas.rewrite(
                project,
                (place, formula) -> withImpliedColumn(
                        place, references.mentions(place, formula, mention -> isColumn(place, mention))));
        refuseHidingInRows();
        Population people = project.population();
        if (people != null && people.table().equals(table)) {
            Place at = Place.of(Place.Part.POPULATION);
            changed = changed.withPopulation(people.withWeight(references.name(at.at("weight"), people.weight()))
                    .withGroup(references.name(at.at("group"), people.group())));
        }
        return changed.withFits(Edits.each(changed.fits(), (i, fit) -> {
            Place at = Place.of(Place.Part.FIT, i, fit);
            return fit.table().equals(table)
                    ? fit.withCovariates(references.names(at.at("covariates"), fit.covariates()))
                            .withMethod(fit.method().withColumns((key, name) -> references.name(at.at(key), name)))
                    : fit;
        }));
    }

    private boolean isColumn(Place place, Mention mention) {
        if (mention.role() == Mention.Role.VALUE && isInRow(place, mention)) {
            return true;
        }
        Mention.Caller call = mention.caller();
        return switch (mention.role()) {
            case VALUE ->
                place.part() == Place.Part.FIT
                        ? project.fits().get(place.index()).table().equals(table)
                        : locals.followsColumn(place, mention, table, to);
            case TEXT ->
                readsTable(call)
                        && mention.comparedWith().isEmpty()
                        && (call.function.equals("empirical")
                                || (call.looksUp() && NAMING_ARGUMENTS.contains(mention.argument())));
            case ARGUMENT_NAME -> isKey(place, call);
        };
    }

    private boolean isKey(Place place, Mention.Caller call) {
        boolean predicts = call.function.equals("predict")
                && Named.find(project.fits(), aliases.resolve(call.subject))
                        .filter(fit -> fit.table().equals(table))
                        .isPresent();
        List<String> own = Functions.named(call.function)
                .map(function -> function.signature().names())
                .orElse(List.of());
        boolean key = (predicts || (call.looksUp() && readsTable(call))) && !own.contains(from);
        if (key && own.contains(to)) {
            refuse(place, call, "could not tell a column " + to + " from its own argument. Choose another name.");
        }
        return key;
    }

    /** Some functions read a column that the formula does not name. */
    private Formula withImpliedColumn(Place place, Formula formula) {
        Splices splices = new Splices();
        Mention.in(formula).stream()
                .map(Mention::caller)
                .distinct()
                .filter(this::readsTable)
                .forEach(call -> {
                    if (FIXED_COLUMNS.getOrDefault(call.function, Set.of()).contains(from)) {
                        references.note(place);
                        refuse(place, call, "needs a column named " + from + ", so it must keep its name.");
                    } else if (from.equals(DEFAULT_VALUE_COLUMN.get(call.function))
                            && !call.argumentNames.contains("value")) {
                        references.note(place);
                        splices.insert(
                                call.close >= 0 ? call.close : call.subjectEnd, ", value = " + Lexer.writtenText(to));
                    }
                });
        return splices.appliedTo(formula);
    }

    private boolean readsTable(Mention.Caller call) {
        return aliases.resolve(call.subject).equals(table);
    }

    private void refuse(Place place, Mention.Caller call, String why) {
        references.obstacles().error(place, call.function + "() at " + place + " " + why);
    }

    /** Whether a name in one of the table's own formulas means a cell of the row. */
    private boolean isInRow(Place place, Mention mention) {
        return place.part() == Place.Part.TABLE
                && place.name().equals(table)
                && TableInputs.columnsIn(
                                FormulaPlaces.get(project, place),
                                project.tables().get(place.index()),
                                project.tables())
                        .stream()
                        .anyMatch(name -> name.span().equals(mention.token().span()));
    }

    private void refuseHidingInRows() {
        Formulas.of(project).forEach((place, formula) -> {
            if (place.part() == Place.Part.TABLE
                    && place.name().equals(table)
                    && Syntax.of(formula).names().contains(to)) {
                references
                        .obstacles()
                        .error(
                                place,
                                "At " + place + ", " + to + " would come to mean the column. Choose another name.");
            }
        });
    }
}
