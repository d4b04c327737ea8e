package org.sojourn.ui.controls.tables;

import java.util.List;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.workspace.Workspace;

/** One data table as a sheet, for a page that edits it for a purpose of its own, as Subgroups does the population. */
public final class TableSheet {
    private final TablesViewModel model;
    private final Sheet sheet;

    /** @param name what a screen reader calls it */
    public TableSheet(Workspace workspace, String name) {
        model = new TablesViewModel(workspace);
        sheet = new Sheet(workspace, name, new TableCells(model));
        sheet.menu(() -> {
            Selection block = sheet.selection().get();
            return List.of(
                    Ui.menuItem("Insert a row above", () -> model.insertRow(block.top())),
                    Ui.menuItem("Delete these rows", () -> model.deleteRows(block.top(), block.bottom())),
                    Ui.menuItem("Delete these columns", () -> model.deleteColumns(block.left(), block.right())));
        });
    }

    public Sheet sheet() {
        return sheet;
    }

    /** The table at this position in the project. */
    public void show(int index) {
        model.select(index);
        sheet.refresh();
    }
}
