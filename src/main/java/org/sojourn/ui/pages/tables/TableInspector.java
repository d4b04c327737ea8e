package org.sojourn.ui.pages.tables;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.io.lifetable.LifeTables;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.ui.controls.chart.Saving;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.formula.UsedBy;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.tables.TableImport;
import org.sojourn.ui.controls.tables.TablesViewModel;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Workspace;

/** The table in view: its name, the selected column and rows, where it is used, and its source. */
final class TableInspector extends Inspector {

    private final Workspace workspace;
    private final TablesViewModel model;
    private final Sheet sheet;

    private final NameField name;
    private final CommitField columnName;
    private final Button deleteColumns;
    private final Button deleteRows;
    private final MortalityForm mortality;
    private final InputsForm inputs;
    private final UsedBy uses;
    private final AboutEditor about;

    TableInspector(Workspace workspace, TablesViewModel model, Sheet sheet) {
        this.workspace = workspace;
        this.model = model;
        this.sheet = sheet;
        name = new NameField(workspace);
        uses = new UsedBy(workspace);
        mortality = new MortalityForm(model);
        inputs = new InputsForm(workspace);
        about = new AboutEditor(
                (edit, change) -> model.change(edit, table -> table.withAbout(change.apply(table.about()))));
        columnName = new CommitField(
                        "Column name", text -> model.renameColumn(selection().column(), text))
                .checkedBy(text -> model.withColumnName(selection().column(), text).problems().stream()
                        .map(Problem::message)
                        .findFirst());
        deleteColumns = small("Delete column", this::deleteColumns);
        deleteRows = small("Delete row", this::deleteRows);
        Button delete = small("Delete", model::deleteTable);
        delete.setAccessibleText("Delete table");
        show(
                "",
                section(
                        "",
                        row("Name", name),
                        buttons(small("Replace…", this::replace), small("Save CSV…", this::save), delete)),
                mortality,
                section("Used by", uses),
                section(
                        "Selected cells",
                        row("Column", columnName),
                        buttons(small("Add column", this::addColumn), deleteColumns),
                        buttons(small("Insert row", this::insertRow), deleteRows)),
                inputs,
                section("", about));
    }

    void focusName() {
        name.focus();
    }

    List<MenuItem> menuItems() {
        return List.of(
                Ui.menuItem("Insert row above", this::insertRow),
                Ui.menuItem(deleteRows.getText(), this::deleteRows),
                Ui.menuItem("Add column to the right", this::addColumn),
                Ui.menuItem("Rename column", this::focusColumnName),
                Ui.menuItem(deleteColumns.getText(), this::deleteColumns));
    }

    void show(DataTable table) {
        setTitle(table.title());
        name.edit(model.place());
        mortality.refresh();
        about.show(table.about());
        showUses(table);
        showSelection(table);
    }

    void showSelection(DataTable table) {
        Selection selection = selection();
        boolean hasColumn = selection.column() < table.columns().size();
        columnName.show(hasColumn ? table.columns().get(selection.column()).name() : "");
        columnName.setDisable(!hasColumn);
        Ui.setShown(inputs, hasColumn);
        if (hasColumn) {
            inputs.show(new InputsViewModel(
                    workspace, model, table, table.columnNames().get(selection.column())));
        }
        deleteColumns.setText(selection.width() == 1 ? "Delete column" : "Delete columns");
        deleteColumns.setDisable(!hasColumn);
        deleteRows.setText(selection.height() == 1 ? "Delete row" : "Delete rows");
        deleteRows.setDisable(selection.top() >= table.rowCount());
    }

    private void showUses(DataTable table) {
        Node fit = Ui.link("Fit survival curves", () -> workspace.navigator().goTo(Place.of(Place.Part.FIT)));
        Ui.setShown(fit, !LifeTables.isLifeTable(table));
        uses.show(model.place(), Ui.hint("Nothing yet." + example(table)), fit);
    }

    private static String example(DataTable table) {
        List<String> columns = table.columnNames();
        if (columns.size() < 2 || LifeTables.isLifeTable(table)) {
            return "";
        }
        String value = columns.contains("value") ? "" : ", value = \"" + columns.get(columns.size() - 1) + "\"";
        return " A formula can read it: look_up(" + Lexer.writtenName(table.name()) + ", "
                + Lexer.writtenName(columns.get(0)) + " = …" + value + ")";
    }

    private void addColumn() {
        Selection at = selection();
        model.insertColumn(at.right() + 1);
        sheet.select(at.row(), at.right() + 1);
        focusColumnName();
    }

    private void focusColumnName() {
        Ui.scrollTo(this, columnName);
        columnName.requestFocus();
        columnName.selectAll();
    }

    private void deleteColumns() {
        model.deleteColumns(selection().left(), selection().right());
    }

    private void insertRow() {
        model.insertRow(selection().top());
        sheet.requestFocus();
    }

    private void deleteRows() {
        Selection at = selection();
        model.deleteRows(at.top(), at.bottom());
        sheet.select(at.top(), at.column());
    }

    private void replace() {
        model.table().ifPresent(table -> TableImport.of(workspace).chooseFileFor(table.name()));
    }

    private void save() {
        model.table().ifPresent(table -> new Saving(workspace)
                .save(
                        table.name(),
                        Dialogs.FileKind.of("CSV", "csv"),
                        file -> CsvWriter.saveForSpreadsheet(file, csv -> csv.table(table))));
    }

    private Selection selection() {
        return sheet.selection().get();
    }

    private static Button small(String text, Runnable action) {
        return Ui.styled(Ui.button(text, action), "small");
    }

    private static Node buttons(Button... buttons) {
        for (Button button : buttons) {
            button.setMinWidth(Button.USE_PREF_SIZE);
            button.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(button, Priority.ALWAYS);
        }
        return new HBox(8, buttons);
    }
}
