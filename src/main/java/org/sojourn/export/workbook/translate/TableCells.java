package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.ONE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;

/** A data table as named columns of inputs, followed by any columns that formulas need beside them. */
public final class TableCells {
    private final DataTable table;
    private final Workings workings;
    private final Map<String, CellBlock> columns = new LinkedHashMap<>();
    private final Map<String, CellBlock> helpers = new LinkedHashMap<>();

    public TableCells(DataTable table, Workings workings) {
        this.table = table;
        this.workings = workings;
        for (Column column : table.columns()) {
            columns.put(
                    column.name(),
                    newColumn(column.name(), row -> cell(column, row)).styled(Style.INPUT));
        }
    }

    public DataTable table() {
        return table;
    }

    /** From the left. */
    public List<CellBlock> blocks() {
        return Stream.concat(columns.values().stream(), helpers.values().stream())
                .toList();
    }

    public CellBlock column(String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }

    Column data(String name) {
        return table.column(name).orElseThrow();
    }

    /** A further column, made once for each title. */
    CellBlock helper(String title, IntFunction<Fx> formula) {
        return helpers.computeIfAbsent(title, key -> newColumn(title, formula));
    }

    /** Whether each row is above the one before. If so, the workbook checks that it stays so. */
    boolean keepsRising(String name) {
        double[] numbers = data(name).numbers();
        if (numbers.length < 2
                || IntStream.range(1, numbers.length).anyMatch(row -> !(numbers[row] > numbers[row - 1]))) {
            return false;
        }

        CellBlock column = column(name);
        Fx wrong = column.area(1, 0, column.rows() - 1, 0).is("<=", column.area(0, 0, column.rows() - 2, 0));
        workings.check(
                "The column " + name + " of the table " + table.name() + " must rise from row to row.",
                Fx.call("SUMPRODUCT", Fx.call("*", wrong, ONE)));
        return true;
    }

    private static @Nullable Fx cell(Column column, int row) {
        if (row >= column.size() || column.isEmpty(row)) {
            return null;
        }
        return column.isText(row) ? Fx.of(column.written(row)) : Fx.of(column.number(row));
    }

    private CellBlock newColumn(String title, IntFunction<@Nullable Fx> formula) {
        return workings.column(title, Math.max(1, table.rowCount()), formula)
                .named(workings.names().fresh(table.name() + "_" + title));
    }
}
