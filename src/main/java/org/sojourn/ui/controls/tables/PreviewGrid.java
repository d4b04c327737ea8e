package org.sojourn.ui.controls.tables;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.AbstractList;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.io.table.Grid;
import org.sojourn.ui.controls.kit.Ui;

/** Shows a table as it was understood, or a file's raw cells with the rows that were left out greyed. */
final class PreviewGrid extends TableView<Integer> {
    private static final int MOST_COLUMNS = 200;
    private static final int MEASURED_ROWS = 50;

    PreviewGrid(String name) {
        setAccessibleText(name);
        getStyleClass().addAll(Styles.DENSE, Styles.BORDERED, Tweaks.EDGE_TO_EDGE, "preview-grid");
        setFixedCellSize(26);
    }

    void showTable(@Nullable DataTable table, Node otherwise) {
        setPlaceholder(otherwise);
        reset(table == null ? 0 : table.rowCount(), row -> row + 1);
        if (table == null) {
            getColumns().clear();
            return;
        }
        for (Column column : table.columns().stream().limit(MOST_COLUMNS).toList()) {
            boolean hasNumbers = IntStream.range(0, column.size()).anyMatch(column::isNumber);
            String kind =
                    column.isNumeric() ? hasNumbers ? "numbers" : "empty" : hasNumbers ? "numbers and text" : "text";
            TableColumn<Integer, Integer> shown = add(
                    column.name().length() < kind.length() ? kind : column.name(),
                    column::written,
                    row -> column.isNumber(row) ? "number" : hasNumbers ? "odd" : "");
            shown.setText("");
            shown.setGraphic(Ui.styled(new VBox(new Label(column.name()), Ui.caption(kind)), "preview-heading"));
        }
    }

    void showCells(@Nullable Grid grid, IntPredicate isRead) {
        setPlaceholder(Ui.hint("The file's cells cannot be shown."));
        if (grid == null) {
            reset(0, row -> 0);
            return;
        }
        reset(grid.rowCount(), grid::rowNumber);
        IntStream.range(0, Math.min(grid.width(), MOST_COLUMNS))
                .forEach(column -> add(
                        Integer.toString(column + 1),
                        row -> grid.text(row, column),
                        row -> isRead.test(grid.rowNumber(row)) ? "" : "left-out"));
    }

    private void reset(int rows, IntUnaryOperator rowNumber) {
        getColumns().clear();
        setItems(FXCollections.observableList(new AbstractList<Integer>() {
            @Override
            public Integer get(int index) {
                return index;
            }

            @Override
            public int size() {
                return rows;
            }
        }));
        add("", row -> Integer.toString(rowNumber.applyAsInt(row)), row -> "row-number")
                .setPrefWidth(rows < 10_000 ? 52 : 76);
    }

    private TableColumn<Integer, Integer> add(String title, IntFunction<String> text, IntFunction<String> style) {
        TableColumn<Integer, Integer> column = new TableColumn<>(title);
        column.setSortable(false);
        column.setReorderable(false);
        int longest = IntStream.range(0, Math.min(MEASURED_ROWS, getItems().size()))
                .map(row -> text.apply(row).length())
                .max()
                .orElse(0);
        column.setPrefWidth(Math.min(220, Math.max(70, Math.max(26 + 8 * longest, 34 + 8.5 * title.length()))));
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(cell.getValue()));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Integer row, boolean empty) {
                super.updateItem(row, empty);
                getStyleClass().removeAll("number", "odd", "left-out", "row-number", "");
                if (empty || row == null) {
                    setText("");
                } else {
                    setText(text.apply(row).replace('\n', ' '));
                    getStyleClass().add(style.apply(row));
                }
            }
        });
        getColumns().add(column);
        return column;
    }
}
