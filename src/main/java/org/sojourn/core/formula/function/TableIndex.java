package org.sojourn.core.formula.function;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Nearly;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.math.Sorted;

/** A table's rows sorted by some key columns, so that a look-up is a binary search a key. */
public final class TableIndex {
    /** How a key picks rows. Keys are applied in this order, each among the rows that those before it left. */
    public enum Match {
        EXACT,
        BIN,
        INTERPOLATE
    }

    /** A key column, and whether it is matched against a text. */
    public record Key(String column, boolean isText, Match match) {}

    private final DataTable table;
    private final List<Key> keys;
    private final Graph graph;
    private final int[] rows;
    private final double[][] sorted;

    /** The keys must be in the order of their {@link Match}. A column that cannot serve as its key is an {@link InvalidInput}. */
    public TableIndex(DataTable table, List<Key> keys, Graph graph) {
        this.table = table;
        this.keys = List.copyOf(keys);
        this.graph = graph;
        List<double[]> cells = keys.stream().map(this::keyCells).toList();
        Comparator<Integer> order = cells.stream()
                .map(column -> Comparator.<Integer>comparingDouble(row -> column[row]))
                .reduce(Comparator::thenComparing)
                .orElseGet(Comparator::naturalOrder);
        rows = IntStream.range(0, table.rowCount())
                .filter(row -> cells.stream().noneMatch(column -> Double.isNaN(column[row])))
                .boxed()
                .sorted(order)
                .mapToInt(Integer::intValue)
                .toArray();
        sorted = cells.stream()
                .map(column ->
                        Arrays.stream(rows).mapToDouble(row -> column[row]).toArray())
                .toArray(double[][]::new);
    }

    /** The column of fixed data of that name, or a {@link InvalidInput} that lists those there are. */
    public static Column column(DataTable table, String name) {
        if (table.isInput(name)) {
            throw new InvalidInput(table.refusingInput(name));
        }
        return table.column(name)
                .orElseThrow(() -> new InvalidInput(
                        table.lacking(name) + " Its columns are " + String.join(", ", table.columnNames()) + "."));
    }

    /** A column as the graph holds values: numbers, or the codes of texts; NaN for a cell of another kind. */
    public static double[] cells(Column column, boolean asText, Graph graph) {
        if (!asText) {
            return column.numbers();
        }
        return IntStream.range(0, column.size())
                .mapToDouble(row -> column.isText(row) ? graph.codeOf(column.written(row)) : Double.NaN)
                .toArray();
    }

    private double[] keyCells(Key key) {
        Column column = column(table, key.column());
        double[] cells = cells(column, key.isText(), graph);
        String subject = "The column " + key.column() + " of the table " + table.name();
        for (int row = 0; row < cells.length && key.match() != Match.EXACT; row++) {
            if (Double.isNaN(cells[row])) {
                throw new InvalidInput(subject + " needs a number in every row to be binned or interpolated, but row "
                        + (row + 1) + (column.isEmpty(row) ? " is empty." : " holds \"" + column.written(row) + "\"."));
            }
        }
        if (cells.length > 0 && Arrays.stream(cells).allMatch(Double::isNaN)) {
            throw new InvalidInput(subject + " holds no "
                    + (key.isText()
                            ? "text, but is matched against a text."
                            : "numbers, but is matched against a number."));
        }
        return cells;
    }

    /** The value for one argument a key. Where there is none it throws {@link InvalidInput}, worded for the user. */
    double lookUp(LaneOp.Arguments wanted, Column column, IntToDoubleFunction values) {
        int from = 0;
        int to = rows.length;
        for (int k = 0; k < sorted.length; k++) {
            double[] cells = sorted[k];
            double x = wanted.number(k);
            int end = Sorted.firstAbove(cells, from, to, x);
            if (end > from && Nearly.equal(x, cells[end - 1])) {
                x = cells[end - 1];
            } else if (end < to && Nearly.equal(x, cells[end])) {
                x = cells[end];
                end = Sorted.firstAbove(cells, end, to, x);
            }
            Match match = keys.get(k).match();
            if (end == from || (match == Match.EXACT && cells[end - 1] != x)) {
                throw noRow(wanted, k, from, to);
            }
            int start = Sorted.firstAbove(cells, from, end, Math.nextDown(cells[end - 1]));
            if (match == Match.INTERPOLATE && end < to && cells[start] != x) {
                double below = only(start, end, wanted, column, values);
                double above = only(end, Sorted.firstAbove(cells, end, to, cells[end]), wanted, column, values);
                return below + (above - below) * (x - cells[start]) / (cells[end] - cells[start]);
            }
            from = start;
            to = end;
        }
        return only(from, to, wanted, column, values);
    }

    /** As {@link #lookUp}, by the table's key alone. */
    double cell(LaneOp.Arguments wanted, Column column, IntToDoubleFunction values) {
        try {
            return lookUp(wanted, column, values);
        } catch (InvalidInput missing) {
            String row = keys.get(0).isText() ? graph.textOf(wanted.number(0)) : Numbers.exact(wanted.number(0));
            boolean holdsText = table.keyColumn()
                    .filter(names -> IntStream.range(0, names.size())
                            .anyMatch(
                                    at -> column.isText(at) && names.written(at).equals(row)))
                    .isPresent();
            throw holdsText ? missing : new InvalidInput(TableFunctions.lackingCell(table, row, column.name()));
        }
    }

    private double only(int from, int to, LaneOp.Arguments wanted, Column column, IntToDoubleFunction values) {
        if (to - from > 1) {
            throw new InvalidInput("Rows " + (rows[from] + 1) + " and " + (rows[from + 1] + 1)
                    + " of the table " + table.name() + " both match " + describe(wanted, keys.size())
                    + ". Add a key that tells them apart, or remove one.");
        }
        int row = rows[from];
        double value = values.applyAsDouble(row);
        if (Double.isNaN(value)) {
            throw new InvalidInput(
                    "In the table " + table.name() + ", row " + (row + 1) + " (" + describe(wanted, keys.size())
                            + ") has " + (column.isEmpty(row) ? "nothing" : "\"" + column.written(row) + "\"")
                            + " in the column " + column.name() + ".");
        }
        return value;
    }

    private InvalidInput noRow(LaneOp.Arguments wanted, int failed, int from, int to) {
        Key key = keys.get(failed);
        String advice = "";
        if (key.match() != Match.EXACT && from < to) {
            advice = " Its first " + key.column() + " is " + Numbers.brief(sorted[failed][from]) + ".";
        } else if (!key.isText() && from < to) {
            advice = " If the rows are bands, add bin = " + Lexer.writtenText(key.column()) + ".";
        }
        return new InvalidInput(
                "The table " + table.name() + " has no row for " + describe(wanted, failed + 1) + "." + advice);
    }

    private String describe(LaneOp.Arguments wanted, int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> keys.get(k).column() + " = "
                        + (keys.get(k).isText()
                                ? Lexer.writtenText(graph.textOf(wanted.number(k)))
                                : Numbers.brief(wanted.number(k))))
                .collect(Collectors.joining(", "));
    }

    /** The cells that a look-up which succeeds reads: two where it interpolates. */
    List<String> cellsRead(LaneOp.Arguments wanted, Column column) {
        List<String> cells = new ArrayList<>();
        lookUp(wanted, column, row -> {
            cells.add(table.cell(column, row));
            return 0;
        });
        return cells;
    }
}
