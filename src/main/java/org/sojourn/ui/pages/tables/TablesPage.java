package org.sojourn.ui.pages.tables;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.tables.ImportView;
import org.sojourn.ui.controls.tables.TableCells;
import org.sojourn.ui.controls.tables.TableImport;
import org.sojourn.ui.controls.tables.TablesViewModel;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The Data tables page: one table at a time in a sheet, or the preview of an import. */
public final class TablesPage implements Page {
    private final Workspace workspace;
    private final TablesViewModel model;
    private final TableImport importing;
    private final BorderPane root = new BorderPane();
    private final Sheet sheet;
    private final TableInspector inspector;
    private final PageLayout layout;
    private final Node empty;
    private final Node importView;
    private final Node waiting;
    private final SearchMenu picker = new SearchMenu();

    private final StringProperty status = new SimpleStringProperty("");

    public TablesPage(Workspace workspace) {
        this.workspace = workspace;
        model = workspace.shared(TablesViewModel.class, TablesViewModel::new);
        importing = TableImport.of(workspace);
        sheet = new Sheet(workspace, "Table cells", new TableCells(model));
        inspector = new TableInspector(workspace, model, sheet);
        sheet.menu(inspector::menuItems);
        importView = new ImportView(workspace);
        waiting = new EmptyState(
                Feather.CLOCK,
                "Reading the table…",
                "A large file takes a few seconds.",
                new ProgressBar(),
                Ui.button("Cancel", importing::cancel));
        empty = new EmptyState(
                Feather.DATABASE,
                "This project has no data tables",
                "Import trial data or a national life table (ONS, NCHS, WHO, HMD) from Excel or CSV, paste cells from a"
                        + " spreadsheet, or type a table for formulas to look up.",
                Ui.primaryButton("Import…", () -> importing.chooseFileFor("")),
                Ui.button("Paste table", this::paste),
                Ui.button("New table", this::addTable));
        picker.setMaxWidth(260);
        picker.setAccessibleText("Table");

        layout = new PageLayout(TableImport.PAGE, empty)
                .addTools(
                        picker,
                        Ui.button("New table", this::addTable),
                        Ui.button("Paste table", this::paste),
                        Ui.button("Import…", () -> importing.chooseFileFor("")));
        Ui.addStylesheet(root, TablesPage.class, "tables.css");

        model.chosen().addListener((property, before, now) -> {
            refresh();
            sheet.select(0, 0);
        });
        sheet.selection().addListener((property, before, now) -> model.table().ifPresent(this::showSelection));
        importing.preview().addListener((property, before, now) -> refresh());
        importing.reading().addListener((property, before, now) -> refresh());
        Following.whileShown(root, workspace, this::refresh);
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void reveal(Place place) {
        importing.cancel();
        model.select(place.index());
        String[] path = place.field().split("\\.", 3);
        model.table().ifPresent(table -> {
            if (path.length == 3 && path[0].equals("rows")) {
                sheet.select(
                        Integer.parseInt(path[1]) - 1,
                        Math.max(0, table.columnNames().indexOf(path[2])));
            }
        });
    }

    @Override
    public ObservableValue<String> status() {
        return status;
    }

    private void refresh() {
        Optional<DataTable> table = model.table();
        boolean isImporting =
                importing.preview().get() != null || importing.reading().get();
        root.setCenter(importing.preview().get() != null ? importView : isImporting ? waiting : layout);
        layout.setContent(table.isPresent() ? sheet : empty);
        layout.setInspector(table.isPresent() ? inspector : null);
        Ui.setShown(picker, table.isPresent());
        status.set("");
        if (table.isPresent() && !isImporting) {
            showPicker(table.get());
            sheet.refresh();
            inspector.show(table.get());
            showSelection(table.get());
        }
    }

    private void showPicker(DataTable shown) {
        List<DataTable> tables = workspace.project().tables();
        picker.setText("Table: " + shown.name()
                + (tables.size() == 1 ? "" : " (" + (model.index() + 1) + " of " + tables.size() + ")"));
        List<String> titles = tables.stream()
                .map(table -> table.name() + "  ·  " + TablesViewModel.size(table))
                .toList();
        picker.offer(titles, model.index(), model::select);
    }

    private void showSelection(DataTable table) {
        inspector.showSelection(table);
        int row = sheet.selection().get().row();
        status.set(
                (row < table.rowCount() ? "Row " + Numbers.count(row + 1L) + " · " : "") + TablesViewModel.size(table));
    }

    private void addTable() {
        model.addTable();
        // The first table brings in the inspector, whose fields join the scene only once it is styled
        root.applyCss();
        inspector.focusName();
    }

    private void paste() {
        importing.paste(Clipboard.getSystemClipboard().getString());
    }
}
