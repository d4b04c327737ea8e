package org.sojourn.core.formula;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.function.Matched;
import org.sojourn.core.formula.function.TableFunctions;
import org.sojourn.core.formula.function.TableIndex;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/**
 * Resolves {@code table[row, column]}, and a {@code look_up} of inputs, into plain parts: a parameter, a look-up of fixed
 * data, or a choice between such. A mistake is an {@link InvalidInput}.
 */
final class TableReads {
    private static final Map<DataTable, Map<String, Integer>> ROWS = Collections.synchronizedMap(new WeakHashMap<>());
    private static final int LONGEST_CHAIN = 4;

    private final Map<String, Place> declared;
    private final List<String> strategies;
    private final DataTable table;
    private final Resolved.Reference subject;
    private final Resolved.Source source;
    private final Map<String, Map<Integer, Integer>> following = new HashMap<>();
    private int choices;

    private TableReads(
            Project project, Map<String, Place> declared, Resolved.Reference subject, Resolved.Source source) {
        this.declared = declared;
        this.strategies = Named.names(project.strategies());
        this.table = project.tables().get(subject.declared().index());
        this.subject = subject;
        this.source = source;
    }

    /** Empty unless the part names a table. */
    static Optional<TableReads> of(
            Project project, Map<String, Place> declared, Resolved table, Resolved.Source source) {
        return table instanceof Resolved.Reference named && named.declared().part() == Place.Part.TABLE
                ? Optional.of(new TableReads(project, declared, named, source))
                : Optional.empty();
    }

    /** The rows that have a name, by that name. */
    static Map<String, Integer> rowsByKey(DataTable table) {
        return ROWS.computeIfAbsent(table, unused -> {
            Column keys =
                    TableIndex.column(table, table.keyColumn().map(Column::name).orElse(table.key()));
            Map<String, Integer> rows = new LinkedHashMap<>();
            for (int row = 0; row < keys.size(); row++) {
                Integer earlier = keys.isEmpty(row) ? null : rows.putIfAbsent(keys.written(row), row);
                if (earlier != null) {
                    throw new InvalidInput("Rows " + (earlier + 1) + " and " + (row + 1) + " of the table "
                            + table.name() + " are both named " + keys.written(row) + " in its key column, "
                            + keys.name() + ". Rename one, or choose another key.");
                }
            }
            return rows;
        });
    }

    Resolved cell(Resolved row, Resolved column) {
        Map<String, Integer> rows = rowsByKey(table);
        Optional<String> rowName = known(row);
        Optional<String> columnName = known(column);
        // A name that is worked out may stand in a branch that is never taken, so it fails only when it is used.
        if ((isQuoted(row) && !rows.containsKey(rowName.orElseThrow()))
                || (isQuoted(column) && table.column(columnName.orElseThrow()).isEmpty())) {
            throw new InvalidInput(TableFunctions.lackingCell(
                    table, rowName.orElse(row.written()), columnName.orElse(column.written())));
        }
        return inColumn(row, column, one -> {
            Resolved none = noCell(row, text(one.name()), one);
            if (rowName.isPresent()) {
                Integer at = rows.get(rowName.get());
                return at == null ? none : cellAt(one, at);
            }
            return isLookedUp(one) ? lookUp(row, one) : inRow(row, one, at -> cellAt(one, at), none);
        });
    }

    /** The call as it is, unless it may read an input column. */
    Resolved lookUp(Resolved.Call call) {
        Resolved column = call.arguments().get("value").orElseThrow();
        if (table.inputs().isEmpty()
                || call.arguments().moreByName().isEmpty()
                || known(column).filter(name -> !table.isInput(name)).isPresent()) {
            return call;
        }
        List<String> interpolated = keysNamedBy(call, "interpolate");
        if (interpolated.size() > 1) {
            throw new InvalidInput("look_up() can interpolate over one key only.");
        }
        Map<String, Resolved> banded = new LinkedHashMap<>(call.arguments().declared());
        if (!interpolated.isEmpty()) {
            banded.remove("interpolate");
            banded.put(
                    "bin",
                    call(
                            "c",
                            Stream.concat(keysNamedBy(call, "bin").stream(), interpolated.stream())
                                    .map(this::text)
                                    .toArray(Resolved[]::new)));
        }
        Resolved row = lookUp(call.function(), banded, call.arguments().moreByName(), keys());
        return inColumn(
                row,
                column,
                one -> !table.isInput(one.name())
                        ? lookUp(
                                call.function(),
                                call.arguments().declared(),
                                call.arguments().moreByName(),
                                one)
                        : inRow(
                                row,
                                one,
                                at -> interpolated.isEmpty()
                                        ? cellAt(one, at)
                                        : between(call, interpolated.get(0), one, at),
                                noCell(row, text(one.name()), one)));
    }

    /** On the line from this row to the next that has the same other keys. */
    private Resolved between(Resolved.Call call, String key, Column column, int row) {
        Column along = TableIndex.column(table, key);
        List<Column> others = call.arguments().moreByName().keySet().stream()
                .filter(name -> !name.equals(key))
                .map(name -> TableIndex.column(table, name))
                .toList();
        Resolved low = cellAt(column, row);
        Optional<Integer> next = Optional.ofNullable(following
                .computeIfAbsent(key, unused -> following(along, others))
                .get(row));
        if (next.isEmpty()) {
            return low;
        }
        Resolved x = Objects.requireNonNull(call.arguments().moreByName().get(key));
        Resolved start = number(along.number(row));
        Resolved rise = binary(
                Operator.MULTIPLY,
                binary(Operator.SUBTRACT, cellAt(column, next.get()), low),
                binary(Operator.SUBTRACT, x, start));
        Resolved line = binary(
                Operator.ADD, low, binary(Operator.DIVIDE, rise, number(along.number(next.get()) - along.number(row))));
        return call("ifelse", binary(Operator.EQUAL, x, start), low, line);
    }

    /** For each row, the next along a key among those whose other keys are the same. */
    private Map<Integer, Integer> following(Column along, List<Column> others) {
        Map<List<String>, Integer> latest = new HashMap<>();
        Map<Integer, Integer> next = new HashMap<>();
        IntStream.range(0, table.rowCount())
                .boxed()
                .sorted(Comparator.comparingDouble(along::number))
                .forEach(row -> {
                    Integer before = latest.put(
                            others.stream().map(other -> other.written(row)).toList(), row);
                    if (before != null) {
                        next.put(before, row);
                    }
                });
        return next;
    }

    private List<String> keysNamedBy(Resolved.Call call, String option) {
        Resolved given = call.arguments().declared().get(option);
        Set<String> keys = call.arguments().moreByName().keySet();
        if (given == null || (given instanceof Resolved.Numeral flag && flag.value() == 0)) {
            return List.of();
        }
        if (given instanceof Resolved.Numeral) {
            return keys.stream()
                    .filter(key -> TableIndex.column(table, key).isNumeric())
                    .toList();
        }
        return (given.calls("c") ? given.children() : List.of(given))
                .stream()
                        .map(item -> known(item)
                                .filter(keys::contains)
                                .orElseThrow(() -> new InvalidInput("To read an input column, " + option
                                        + " must be TRUE or name keys in quotes, among " + String.join(", ", keys)
                                        + ".")))
                        .toList();
    }

    /** One cell: its parameter if it is an input. Fixed data is looked up, so that an export still reads its table. */
    Resolved cellAt(Column column, int row) {
        Resolved key = literal(keys(), row);
        if (column.isEmpty(row)) {
            return noCell(key, text(column.name()), column);
        }
        if (!table.isInput(column.name())) {
            return column.isNumber(row) && isLookedUp(column) ? lookUp(key, column) : literal(column, row);
        }
        Place parameter = declared.get(table.inputName(row, column.name()));
        if (parameter == null) {
            throw new InvalidInput("The table " + table.name() + " has too many inputs to be read.");
        }
        return new Resolved.Reference(parameter, source);
    }

    private boolean isLookedUp(Column column) {
        return !table.isInput(column.name())
                && !Set.of("table", "value", "bin", "interpolate").contains(keys().name());
    }

    private Resolved inColumn(Resolved row, Resolved name, Function<Column, Resolved> read) {
        Optional<String> known = known(name);
        List<Column> columns = table.columns().stream()
                .filter(column -> known.map(column.name()::equals)
                        .orElseGet(() -> name.is(Variable.STRATEGY)
                                ? strategies.contains(column.name())
                                : !column.equals(keys())))
                .toList();
        if (known.isPresent() && !columns.isEmpty()) {
            return read.apply(columns.get(0));
        }
        return choice(
                name,
                columns,
                column -> text(column.name()),
                read,
                noCell(row, name, columns.isEmpty() ? keys() : columns.get(0)));
    }

    private Resolved inRow(Resolved name, Column column, Function<Integer, Resolved> read, Resolved none) {
        choices += table.rowCount();
        if (choices > Limits.CHOSEN_CELLS) {
            throw new InvalidInput("This chooses among more than " + Numbers.count(Limits.CHOSEN_CELLS)
                    + " cells of the table " + table.name() + ", which is the limit. Keep " + column.name()
                    + " as fixed data, and multiply it by a parameter.");
        }
        return choice(name, List.copyOf(rowsByKey(table).values()), row -> literal(keys(), row), read, none);
    }

    /** By halves, as a chain as long as the table would be too deep for R and Excel. */
    private <T> Resolved choice(
            Resolved name, List<T> options, Function<T, Resolved> nameOf, Function<T, Resolved> read, Resolved none) {
        if (options.isEmpty()) {
            return none;
        }
        int half = options.size() > LONGEST_CHAIN ? options.size() / 2 : 1;
        List<T> first = options.subList(0, half);
        return call(
                TableFunctions.EITHER_CELL,
                isAny(name, first.stream().map(nameOf).toList()),
                half == 1 ? read.apply(first.get(0)) : choice(name, first, nameOf, read, none),
                choice(name, options.subList(half, options.size()), nameOf, read, none));
    }

    private Resolved isAny(Resolved name, List<Resolved> names) {
        int half = names.size() / 2;
        return half == 0
                ? binary(Operator.EQUAL, name, names.get(0))
                : binary(
                        Operator.OR,
                        isAny(name, names.subList(0, half)),
                        isAny(name, names.subList(half, names.size())));
    }

    private Resolved noCell(Resolved row, Resolved column, Column like) {
        boolean holdsNumbers = IntStream.range(0, like.size()).anyMatch(like::isNumber);
        return call(TableFunctions.NO_CELL, subject, row, column, number(holdsNumbers ? 1 : 0));
    }

    private Resolved lookUp(Resolved row, Column column) {
        return lookUp(TableFunctions.CELL, Map.of("table", subject), Map.of(keys().name(), row), column);
    }

    private Resolved lookUp(
            Definition function, Map<String, Resolved> options, Map<String, Resolved> keys, Column column) {
        Map<String, Resolved> all = new TreeMap<>(options);
        all.put("value", text(column.name()));
        List<Matched.Given<Resolved>> given = Stream.concat(keys.entrySet().stream(), all.entrySet().stream())
                .map(entry -> new Matched.Given<>(entry.getKey(), entry.getValue()))
                .toList();
        return new Resolved.Call(function, given, Matched.of(function, given, this::text), source);
    }

    private Resolved call(String function, Resolved... arguments) {
        return call(Functions.named(function).orElseThrow(), arguments);
    }

    private Resolved call(Definition function, Resolved... arguments) {
        List<Matched.Given<Resolved>> given = Stream.of(arguments)
                .map(argument -> new Matched.Given<>("", argument))
                .toList();
        return new Resolved.Call(function, given, Matched.of(function, given, this::text), source);
    }

    private Column keys() {
        return table.keyColumn().orElseThrow();
    }

    private Resolved literal(Column column, int row) {
        return column.isNumber(row) ? number(column.number(row)) : text(column.written(row));
    }

    private Resolved text(String text) {
        return new Resolved.Text(text, source);
    }

    private Resolved number(double number) {
        return number < 0 ? new Resolved.Negation(number(-number), source) : new Resolved.Numeral(number, source);
    }

    private Resolved binary(Operator operator, Resolved left, Resolved right) {
        return new Resolved.Binary(operator, left, right, source);
    }

    private static boolean isQuoted(Resolved part) {
        return part instanceof Resolved.Text
                && part.source().expansion() == null
                && part.written().matches("(?s)[\"'].*");
    }

    private static Optional<String> known(Resolved part) {
        return part instanceof Resolved.Text text
                ? Optional.of(text.value())
                : part instanceof Resolved.Numeral numeral
                        ? Optional.of(Numbers.exact(numeral.value()))
                        : Optional.empty();
    }
}
