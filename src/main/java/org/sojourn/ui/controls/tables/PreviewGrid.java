package org.sojourn.ui.controls.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.io.table.Grid;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** Shows a table as it was understood, or a file's raw cells with the rows that were left out greyed. */
final class PreviewGrid extends BorderPane implements SheetModel {
    private static final int MOST_COLUMNS = 200;

    private final List<SheetColumn> headings = new ArrayList<>();
    private final List<IntFunction<Cell>> cells = new ArrayList<>();
    private final Sheet sheet;
    private int rows;

    PreviewGrid(Workspace workspace, String name) {
        sheet = new Sheet(workspace, name, this);
        // Nothing here can be cut, pasted over or cleared.
        sheet.setOnContextMenuRequested(null);
    }

    void showTable(@Nullable DataTable table, Node otherwise) {
        reset(table == null ? 0 : table.rowCount(), row -> row + 1, otherwise);
        if (table != null) {
            table.columns().stream().limit(MOST_COLUMNS).forEach(this::add);
        }
    }

    void showCells(@Nullable Grid grid, IntPredicate isRead) {
        reset(
                grid == null ? 0 : grid.rowCount(),
                row -> grid == null ? 0 : grid.rowNumber(row),
                Ui.hint("The file's cells cannot be shown."));
        for (int i = 0; grid != null && i < Math.min(grid.width(), MOST_COLUMNS); i++) {
            int column = i;
            headings.add(SheetColumn.of(Integer.toString(column + 1), 70));
            cells.add(row ->
                    Cell.fixed(grid.text(row, column)).styled(isRead.test(grid.rowNumber(row)) ? "" : "left-out"));
        }
    }

    private void reset(int count, IntUnaryOperator rowNumber, Node ifEmpty) {
        rows = count;
        headings.clear();
        cells.clear();
        headings.add(SheetColumn.of("", 52));
        cells.add(row ->
                Cell.fixedNumber(Integer.toString(rowNumber.applyAsInt(row))).styled("muted"));
        setCenter(count == 0 ? ifEmpty : sheet);
        sheet.refresh();
    }

    private void add(Column column) {
        boolean hasNumbers = IntStream.range(0, column.size()).anyMatch(column::isNumber);
        String kind = column.isNumeric() ? hasNumbers ? "numbers" : "empty" : hasNumbers ? "numbers and text" : "text";
        SheetColumn heading = SheetColumn.of(column.name() + " (" + kind + ")", 70);
        headings.add(column.isNumeric() ? heading.overNumbers() : heading);
        cells.add(row -> column.isNumber(row)
                ? Cell.fixedNumber(column.written(row))
                : Cell.fixed(column.written(row)).styled(hasNumbers && column.isText(row) ? "warning" : ""));
    }

    @Override
    public int rowCount() {
        return rows;
    }

    @Override
    public List<SheetColumn> columns() {
        return List.copyOf(headings);
    }

    @Override
    public Cell cell(int row, int column) {
        return cells.get(column).apply(row);
    }
}
