package org.sojourn.ui.controls.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;

/** The table in view as a sheet, with one empty row at the end to type a new one into. */
public final class TableCells implements SheetModel {
    private static final int MOST_COLUMNS = 16_384;

    private final TablesViewModel model;
    private List<Column> measured = List.of();
    private Set<String> marked = Set.of();
    private List<SheetColumn> headings = List.of();

    public TableCells(TablesViewModel model) {
        this.model = model;
    }

    @Override
    public int rowCount() {
        return model.table()
                .map(table -> Math.min(table.rowCount() + 1, Limits.TABLE_ROWS))
                .orElse(0);
    }

    @Override
    public List<SheetColumn> columns() {
        List<Column> now = data();
        Set<String> inputs = model.table().map(table -> table.inputs().keySet()).orElse(Set.of());
        if (!now.equals(measured) || !inputs.equals(marked)) {
            headings = now.stream()
                    .map(column -> heading(column, inputs.contains(column.name())))
                    .toList();
        }
        marked = inputs;
        measured = now;
        return headings;
    }

    @Override
    public Cell cell(int row, int column) {
        boolean number = TableEdits.isNumber(data(), row, column);
        Cell.Writer writer = (project, typed) -> write(project, List.of(new Entry(row, column, typed)));
        String text = exists(row, column) ? TableEdits.shown(data().get(column), row) : "";
        Cell cell = number ? Cell.number(text, writer) : Cell.text(text, writer);
        return column == 0 && !exists(row, column) ? cell.withAside("new row") : cell;
    }

    @Override
    public int frozenColumns() {
        return 0;
    }

    @Override
    public int rowLimit() {
        return Limits.TABLE_ROWS;
    }

    @Override
    public int columnLimit() {
        return MOST_COLUMNS;
    }

    @Override
    public Checked<Project> write(Project project, List<Entry> entries) {

        return Checked.of(model.changed(
                project, table -> TableEdits.withBlock(table, entries, Locale.getDefault(Locale.Category.FORMAT))));
    }

    private boolean exists(int row, int column) {
        return column < data().size() && row < data().get(column).size();
    }

    private List<Column> data() {
        return model.table().map(DataTable::columns).orElse(List.of());
    }

    private static SheetColumn heading(Column column, boolean isInput) {
        SheetColumn heading = SheetColumn.of(column.name() + (isInput ? " (inputs)" : ""), 84);
        return column.isNumeric() || isInput ? heading.overNumbers() : heading;
    }
}
