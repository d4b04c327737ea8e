package org.sojourn.core.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;

/**
 * Strategies' names inside data tables: in a column that is looked up by {@code key = strategy} or that a fit predicts
 * from, or as the headings that {@code value = strategy} chooses among.
 */
final class StrategyTables {
    private static final String HEADINGS = "value";

    private record Key(String table, String argument) {}

    private final Project project;
    private final Aliases aliases;
    private final Map<Key, List<Place>> keys = new LinkedHashMap<>();
    private final Set<Key> fitted = new HashSet<>();

    StrategyTables(Project project, Aliases aliases) {
        this.project = project;
        this.aliases = aliases;
        Formulas.of(project).forEach((place, formula) -> {
            for (Mention mention : Mention.in(formula)) {
                if (mention.role() == Mention.Role.VALUE
                        && mention.comparedWith().isEmpty()
                        && aliases.isStrategy(mention.text())) {
                    keyOf(mention).ifPresent(key -> {
                        keys.computeIfAbsent(key, first -> new ArrayList<>()).add(place);
                        if (!mention.caller().looksUp()) {
                            fitted.add(key);
                        }
                    });
                }
            }
        });
    }

    List<Place> placesThatRead(String strategy) {
        return keys.entrySet().stream()
                .filter(key -> holds(key.getKey(), strategy))
                .flatMap(key -> key.getValue().stream())
                .toList();
    }

    /** Whether a text is matched against such a column. */
    boolean namesStrategy(Place place, Mention text) {
        if (place.part() == Place.Part.FIT) {
            return keys.containsKey(new Key(project.fits().get(place.index()).table(), text.comparedWith()));
        }
        return text.comparedWith().isEmpty()
                && keyOf(text).filter(keys::containsKey).isPresent();
    }

    Project renamed(Project start, String from, String to, Problems obstacles) {
        Project changed = start;
        for (Key key : keys.keySet()) {
            if (!holds(key, from)) {
                continue;
            }
            if (holds(key, to)) {
                obstacles.error(
                        Place.of(Place.Part.TABLE),
                        "The table " + key.table() + " already has entries for " + to + ". Choose another name.");
            } else if (key.argument().equals(HEADINGS)) {
                changed = obstacles
                        .take(Rename.column(changed, key.table(), from, to))
                        .orElse(changed);
            } else {
                changed = InputNames.followed(
                        changed,
                        change(changed, key, table -> relabelled(table, key, from, to, false)),
                        new ArrayList<>());
            }
        }
        return changed;
    }

    /** Gives a copy of a strategy the original's rows or column. The data of a fit are left alone. */
    Project copied(Project start, String from, String to) {
        Project changed = start;
        for (Key key : keys.keySet()) {
            if (holds(key, from) && !holds(key, to) && !fitted.contains(key)) {
                changed = change(
                        changed,
                        key,
                        table -> key.argument().equals(HEADINGS)
                                ? table.withColumns(Edits.added(
                                                table.columns(),
                                                table.column(from).orElseThrow().withName(to)))
                                        .withInputs(withCopy(table.inputs(), from, to))
                                : relabelled(table, key, from, to, true));
            }
        }
        return changed;
    }

    private Optional<Key> keyOf(Mention mention) {
        String subject = aliases.resolve(mention.caller().subject);
        if (mention.caller().function.equals("predict")) {
            return Named.find(project.fits(), subject).map(fit -> new Key(fit.table(), mention.argument()));
        }
        if (mention.argument().equals(Mention.ROW)) {
            return Named.find(project.tables(), subject)
                    .flatMap(DataTable::keyColumn)
                    .map(keys -> new Key(subject, keys.name()));
        }
        return mention.caller().looksUp() ? Optional.of(new Key(subject, mention.argument())) : Optional.empty();
    }

    private boolean holds(Key key, String strategy) {
        Optional<DataTable> table = Named.find(project.tables(), key.table());
        if (key.argument().equals(HEADINGS)) {
            return table.flatMap(found -> found.column(strategy)).isPresent();
        }
        return table.flatMap(found -> found.column(key.argument()))
                .filter(column -> IntStream.range(0, column.size()).anyMatch(row -> strategy.equals(column.text(row))))
                .isPresent();
    }

    private static Project change(Project project, Key key, UnaryOperator<DataTable> change) {
        return project.changeTable(Named.indexOf(project.tables(), key.table()), change);
    }

    /** With another name in a strategy's rows, or in copies of them that are added at the end. */
    private static DataTable relabelled(DataTable table, Key key, String from, String to, boolean copies) {
        Column names = table.column(key.argument()).orElseThrow();
        IntStream again = IntStream.range(0, table.rowCount()).filter(row -> copies && from.equals(names.text(row)));
        int[] rows =
                IntStream.concat(IntStream.range(0, table.rowCount()), again).toArray();
        int firstRenamed = copies ? table.rowCount() : 0;
        return table.withColumns(Edits.each(table.columns(), (c, column) -> {
            Column.Builder cells = new Column.Builder(column.name());
            for (int i = 0; i < rows.length; i++) {
                if (i >= firstRenamed && column.name().equals(key.argument()) && from.equals(column.text(rows[i]))) {
                    cells.addText(to);
                } else {
                    cells.addCellOf(column, rows[i]);
                }
            }
            return cells.build();
        }));
    }

    private static Map<String, DataTable.Input> withCopy(Map<String, DataTable.Input> inputs, String from, String to) {
        Map<String, DataTable.Input> all = new LinkedHashMap<>(inputs);
        Optional.ofNullable(inputs.get(from)).ifPresent(input -> all.put(to, input));
        return all;
    }
}
