package org.sojourn.core.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.RowFunctions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;

/** Tells a renaming which mentions mean a function's argument or a row's column, and refuses one that would change that. */
final class LocalNames {
    private final Project project;
    private final Problems obstacles;
    private final Aliases aliases;
    private final Map<String, Set<String>> summedIn = new HashMap<>();

    LocalNames(Project project, Problems obstacles) {
        this.project = project;
        this.obstacles = obstacles;
        aliases = new Aliases(project);
    }

    /** Whether a mention means the project's value of that name, which is to be renamed. */
    boolean followsValue(Place place, Mention mention, String to) {
        if (argumentsAt(place).contains(mention.text())
                || mention.sums().stream().anyMatch(sum -> hasColumn(place, sum, mention.text()))) {
            return false;
        }
        if (argumentsAt(place).contains(to)) {
            refuse(place, to + " would mean the function's argument");
        }
        mention.sums().forEach(sum -> refuseColumn(place, sum, to));
        return true;
    }

    /** Whether a mention in a function's value means its argument, which is to be renamed. */
    boolean followsArgument(Place place, Formula value, Mention mention, String to) {
        if (mention.sums().stream().anyMatch(sum -> hasColumn(place, sum, mention.text()))) {
            return false;
        }
        if (Lexer.valueNames(value.text()).contains(to)) {
            refuse(place, to + " means something else already");
        }
        mention.sums().forEach(sum -> refuseColumn(place, sum, to));
        return true;
    }

    /** Whether a mention means a row's cell in the column of a table that is to be renamed. */
    boolean followsColumn(Place place, Mention mention, String table, String to) {
        Optional<Mention.Caller> owner = mention.sums().stream()
                .filter(sum -> hasColumn(place, sum, mention.text()))
                .findFirst();
        Set<String> tables = owner.map(sum -> tablesOf(place, sum)).orElse(Set.of());
        if (!tables.contains(table)) {
            return false;
        }
        if (tables.size() > 1) {
            obstacles.error(
                    place,
                    "The function " + place.name() + " reads " + mention.text() + " in each of "
                            + String.join(", ", tables) + ", so the column must keep its name.");
        }
        mention.sums()
                .subList(0, mention.sums().indexOf(owner.orElseThrow()))
                .forEach(sum -> refuseColumn(place, sum, to));
        return true;
    }

    /** Refuses a column's new name where a sum over its table uses that name for something else. */
    void refuseHiding(Place place, Formula formula, String table, String to) {
        for (Mention mention : Mention.in(formula)) {
            if (mention.role() == Mention.Role.VALUE
                    && mention.text().equals(to)
                    && mention.sums().stream()
                            .takeWhile(sum -> !hasColumn(place, sum, to))
                            .anyMatch(sum -> tablesOf(place, sum).contains(table))) {
                refuse(place, to + " would mean the column of " + table);
            }
        }
    }

    /** Refuses to rename a strategy while a test still looks for its old name, through an argument or a row's cell. */
    void refuseHiddenTests(String strategy) {
        ResolvedModel resolved = ResolvedModel.quiet(project);
        Formulas.of(project).forEach((place, formula) -> {
            boolean isHidden = resolved.resolve(formula, Set.copyOf(argumentsAt(place)))
                    .parts()
                    .anyMatch(part -> part instanceof Resolved.Binary test
                            && test.source().expansion() != null
                            && test.children().stream()
                                    .anyMatch(side -> side.is(Variable.STRATEGY)
                                            || (side instanceof Resolved.Reference name
                                                    && aliases.isStrategy(
                                                            name.declared().name())))
                            && test.children().stream()
                                    .anyMatch(side -> side instanceof Resolved.Text text
                                            && text.value().equals(strategy)));
            if (isHidden) {
                obstacles.error(
                        place,
                        "At " + place + ", the strategy is compared with “" + strategy
                                + "” through an argument or a table's cell, which renaming cannot follow. Change that text first, or give the strategy a label.");
            }
        });
    }

    private void refuseColumn(Place place, Mention.Caller sum, String name) {
        tablesOf(place, sum).stream()
                .filter(table -> References.columnsOf(project, table).contains(name))
                .forEach(table -> refuse(place, name + " would mean the column of " + table));
    }

    private boolean hasColumn(Place place, Mention.Caller sum, String name) {
        return tablesOf(place, sum).stream()
                .anyMatch(table -> References.columnsOf(project, table).contains(name));
    }

    /** Where the table is an argument, all that the function's calls have it sum over. */
    private Set<String> tablesOf(Place place, Mention.Caller sum) {
        return argumentsAt(place).contains(sum.subject)
                ? summedIn.computeIfAbsent(place.name(), this::tablesSummedIn)
                : Set.of(aliases.resolve(sum.subject));
    }

    private Set<String> tablesSummedIn(String function) {
        ResolvedModel resolved = ResolvedModel.quiet(project);
        Set<String> tables = new TreeSet<>();
        Formulas.of(project).forEach((place, formula) -> resolved.resolve(formula, Set.copyOf(argumentsAt(place)))
                .parts()
                .forEach(part -> {
                    List<String> within = part.source().functions();
                    if (part instanceof Resolved.Call call
                            && RowFunctions.includes(call.function().name())
                            && !within.isEmpty()
                            && within.get(within.size() - 1).equals(function)
                            && call.children().get(0) instanceof Resolved.Reference table
                            && !table.source().functions().equals(within)) {
                        tables.add(aliases.resolve(table.declared().name()));
                    }
                }));
        return tables;
    }

    private List<String> argumentsAt(Place place) {
        return place.part() == Place.Part.FUNCTION
                ? project.functions().get(place.index()).arguments()
                : List.of();
    }

    private void refuse(Place place, String why) {
        obstacles.error(place, "At " + place + ", " + why + ". Choose another name.");
    }
}
