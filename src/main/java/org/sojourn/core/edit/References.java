package org.sojourn.core.edit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.project.Traversal;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.Rewriter;

/**
 * Replaces a name wherever the project refers to it, and records those places. It serves both renaming and finding
 * uses.
 */
final class References {
    private final String from;
    private final String to;
    private final Set<Place> places = new LinkedHashSet<>();
    private final Problems obstacles = new Problems();

    References(String from, String to) {
        this.from = from;
        this.to = to;
    }

    List<Place> places() {
        return List.copyOf(places);
    }

    /** Why the new name will not do. */
    Problems obstacles() {
        return obstacles;
    }

    Project rewrite(Project project, Part part) {
        Project inFormulas = part == Part.STRATEGY
                ? toStrategy(project)
                : part == Part.FUNCTION
                        ? Formulas.rewrite(project, this::calls)
                        : Things.VALUES.contains(part) ? asValue(project) : project;
        Project changed = Traversal.of(inFormulas, new Rewriter() {
            @Override
            public String name(Place place, Part kind, String name) {
                return kind == part ? References.this.name(place, name) : name;
            }

            @Override
            public Map<String, Formula> entries(Place map, Part kind, Map<String, Formula> formulas) {
                Map<String, Formula> renamed = Rewriter.super.entries(map, kind, formulas);
                if (renamed.size() < formulas.size()) {
                    obstacles.error(
                            map,
                            "There is already a value for " + to + " at " + map
                                    + ". Remove it, or choose another name.");
                }
                return renamed;
            }
        });
        return part == Part.PARAMETER ? toColumns(changed) : changed;
    }

    private Formula calls(Place place, Formula formula) {
        Splices splices = new Splices();
        List<Token> tokens = Lexer.tokens(formula.text());
        for (int i = 0; i < tokens.size() - 1; i++) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.NAME
                    && token.text().equals(from)
                    && tokens.get(i + 1).is("(")) {
                splices.replace(token.span(), Lexer.writtenName(to));
                places.add(place);
            }
        }
        return splices.appliedTo(formula);
    }

    /** An argument of the function at this position, in its value and where a call gives it by name. */
    Project toArgument(Project project, int index) {
        LocalNames locals = new LocalNames(project, obstacles);
        Place value = project.placeOf(Part.FUNCTION, index).at("value");
        return Formulas.rewrite(
                project,
                (place, formula) -> mentions(place, formula, mention -> switch (mention.role()) {
                    case ARGUMENT_NAME -> mention.caller().spelt.equals(value.name());
                    case VALUE -> place.equals(value) && locals.followsArgument(place, formula, mention, to);
                    case TEXT -> false;
                }));
    }

    private Project asValue(Project project) {
        LocalNames locals = new LocalNames(project, obstacles);
        return Formulas.rewrite(project, (place, formula) -> {
            List<String> columns = place.part() == Part.FIT
                    ? columnsOf(project, project.fits().get(place.index()).table())
                    : place.part() == Part.TABLE
                            ? project.tables().get(place.index()).columnNames()
                            : List.of();
            Formula changed = mentions(
                    place,
                    formula,
                    mention -> mention.role() == Mention.Role.VALUE
                            && !columns.contains(from)
                            && locals.followsValue(place, mention, to));
            if (!changed.equals(formula) && columns.contains(to)) {
                obstacles.error(
                        place,
                        "The " + place.part().key() + " " + place.name() + " would read " + to + " as "
                                + (place.part() == Part.FIT ? "its table's" : "its") + " column. Choose another name.");
            }
            return changed;
        });
    }

    /** The columns that name a parameter follow it. */
    private Project toColumns(Project project) {
        Project changed = project;
        for (Map.Entry<String, Place> table : tablesOfParameters(project).entrySet()) {
            List<String> columns = columnsOf(changed, table.getKey());
            if (columns.contains(from)) {
                places.add(table.getValue());
                changed = obstacles
                        .take(Rename.column(changed, table.getKey(), from, to))
                        .orElse(changed);
            } else if (columns.contains(to) && isBookkeeping(project, table.getKey())) {
                obstacles.error(
                        table.getValue(),
                        "The population has a column named " + to
                                + ", which would take the place of its value. Choose another name.");
            }
        }
        return changed;
    }

    /** Whether the new name is the population's weight or group. Any other column may be waiting for its parameter. */
    private boolean isBookkeeping(Project project, String table) {
        Population people = project.population();
        return people != null
                && people.table().equals(table)
                && (people.weight().equals(to) || people.group().equals(to));
    }

    /** The tables whose columns name parameters, with the place that says so. */
    static Map<String, Place> tablesOfParameters(Project project) {
        Map<String, Place> tables = new LinkedHashMap<>();
        if (project.population() != null) {
            tables.put(project.population().table(), Place.of(Part.POPULATION));
        }
        for (int i = 0; i < project.psa().joint().size(); i++) {
            if (project.psa().joint().get(i) instanceof Joint.Samples samples) {
                tables.putIfAbsent(samples.table(), Place.numbered(Part.JOINT, i));
            }
        }
        return tables;
    }

    private Project toStrategy(Project project) {
        Aliases aliases = new Aliases(project);
        StrategyTables tables = new StrategyTables(project, aliases);
        places.addAll(tables.placesThatRead(from));
        Project changed = Formulas.rewrite(
                project,
                (place, formula) -> mentions(place, formula, mention -> switch (mention.role()) {
                    case ARGUMENT_NAME -> mention.caller().choosesByStrategy() && !from.equals(ByStrategy.DEFAULT);
                    case TEXT -> aliases.isStrategy(mention.comparedWith()) || tables.namesStrategy(place, mention);
                    case VALUE -> false;
                }));
        changed = new StrategyTrackers(project, aliases, from).keepingLevel(changed, to);
        Map<String, TreeNode> roots = new LinkedHashMap<>();
        changed.tree().forEach((strategy, root) -> roots.put(strategy.equals(from) ? to : strategy, root));
        if (roots.size() < changed.tree().size()) {
            obstacles.error(Place.of(Part.TREE), "There is already a tree for " + to + ". Choose another name.");
        }
        Project renamed = tables.renamed(changed.withTree(roots), from, to, obstacles);
        new LocalNames(renamed, obstacles).refuseHiddenTests(from);
        return renamed;
    }

    /** Rewrites the mentions of the name that pass a test. */
    Formula mentions(Place place, Formula formula, Predicate<Mention> meant) {
        Splices splices = new Splices();
        for (Mention mention : Mention.in(formula)) {
            if (mention.text().equals(from) && meant.test(mention)) {
                splices.replace(mention.token().span(), mention.spelling(to));
                places.add(place);
            }
        }
        return splices.appliedTo(formula);
    }

    void note(Place place) {
        places.add(place);
    }

    String name(Place place, String written) {
        if (written.isEmpty() || !written.equals(from)) {
            return written;
        }
        places.add(place);
        return to;
    }

    List<String> names(Place place, List<String> written) {
        return written.stream().map(one -> name(place, one)).toList();
    }

    static List<String> columnsOf(Project project, String table) {
        return Named.find(project.tables(), table).map(DataTable::columnNames).orElse(List.of());
    }
}
