package org.sojourn.ui.controls.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.edit.Uses;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.workspace.Workspace;

/** The table in view, and the edits of its shape. */
public final class TablesViewModel {
    private final Workspace workspace;
    private final ReadOnlyIntegerWrapper chosen = new ReadOnlyIntegerWrapper();

    public TablesViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    public static String size(DataTable table) {
        return Numbers.count(table.rowCount(), "row") + ", "
                + Numbers.count(table.columns().size(), "column");
    }

    public ReadOnlyIntegerProperty chosen() {
        return chosen.getReadOnlyProperty();
    }

    public void select(int index) {
        chosen.set(Math.max(0, index));
    }

    /** -1 while there are no tables. A deleted table's place is taken by its neighbour. */
    public int index() {
        return Math.min(chosen.get(), workspace.project().tables().size() - 1);
    }

    public Optional<DataTable> table() {
        return index() < 0
                ? Optional.empty()
                : Optional.of(workspace.project().tables().get(index()));
    }

    public Place place() {
        return table().map(table -> Place.of(Place.Part.TABLE, index(), table)).orElse(Place.of(Place.Part.TABLE));
    }

    public List<Place> uses() {
        return index() < 0 ? List.of() : Uses.of(workspace.project(), place());
    }

    /** Its columns are those that {@code look_up(table, age = …)} needs no more words for. */
    public void addTable() {
        String name = FreeNames.forValue(workspace.project(), "table");
        DataTable added = DataTable.of(name, Column.ofNumbers("age"), Column.ofNumbers("value"));
        workspace.edit("Add table", project -> project.withTables(Edits.added(project.tables(), added)));
        select(workspace.project().tables().size() - 1);
    }

    public void deleteTable() {
        if (index() >= 0) {
            Deleting.ask(workspace, List.of(place()));
        }
    }

    public void change(String editName, UnaryOperator<DataTable> change) {
        if (index() >= 0) {
            workspace.edit(editName, project -> changed(project, change));
        }
    }

    Project changed(Project project, UnaryOperator<DataTable> change) {
        return project.changeTable(index(), change);
    }

    public void insertColumn(int at) {
        change(
                "Add column",
                table -> TableEdits.withNewColumn(
                        table, Math.min(at, table.columns().size())));
    }

    public void insertRow(int at) {
        change(
                "Insert row",
                table -> table.rowCount() < Limits.TABLE_ROWS
                        ? TableEdits.withNewRow(table, Math.min(at, table.rowCount()))
                        : table);
    }

    public void deleteRows(int first, int last) {
        change(first == last ? "Delete row" : "Delete rows", table -> TableEdits.withoutRows(table, first, last));
    }

    /** Asks first if something uses them. */
    public void deleteColumns(int first, int last) {
        table().ifPresent(table -> {
            Project project = workspace.project();
            List<String> names =
                    table.columnNames().stream().limit(last + 1L).skip(first).toList();
            Stream<Place> uses = names.stream().flatMap(name -> Uses.ofColumn(project, table.name(), name).stream());
            String detail =
                    Deleting.usedBy(project, uses, names.size(), "These will show an error until they are changed.");
            String noun = first == last ? "column" : "columns";
            String question = "Delete the " + noun + " " + String.join(", ", names) + "?";
            if (detail.isEmpty() || workspace.dialogs().confirm(question, detail, "Delete")) {
                List<Column> kept = new ArrayList<>(table.columns());
                kept.subList(Math.min(first, kept.size()), Math.min(last + 1, kept.size()))
                        .clear();
                change("Delete " + noun, now -> now.withColumns(kept).withoutLostColumns());
            }
        });
    }

    /** The project with a column renamed wherever it is used, or why it cannot be. */
    public Checked<Project> withColumnName(int column, String name) {
        return table().filter(table -> column < table.columns().size())
                .map(table -> Rename.column(
                        workspace.project(), table.name(), table.columnNames().get(column), name))
                .orElse(Checked.of(workspace.project()));
    }

    public void renameColumn(int column, String name) {
        withColumnName(column, name).value().ifPresent(renamed -> workspace.edit("Rename column", project -> renamed));
    }

    /** Empty unless the table in view is a life table that the model can use. */
    public Optional<BackgroundMortality> mortality() {
        return table().filter(table -> BackgroundMortality.canUse(workspace.project(), table))
                .map(table -> new BackgroundMortality(workspace.project(), table));
    }

    public void addMortality(String age, String sex, boolean asFloor) {
        mortality().filter(maker -> maker.objectionToAge(age).isEmpty()).ifPresent(maker -> {
            Project added = maker.add(age, sex);
            workspace.edit("Add background mortality", now -> asFloor ? BackgroundMortality.asFloor(added) : added);
            String floor = asFloor ? ", and put it in every state's curve" : "";
            workspace.announce("Added the parameter " + BackgroundMortality.lastName(added) + floor);
        });
    }
}
