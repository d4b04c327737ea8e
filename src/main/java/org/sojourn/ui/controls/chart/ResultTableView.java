package org.sojourn.ui.controls.chart;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ObservableListBase;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.sojourn.ui.controls.chart.ColumnWidths.Wrapping;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Shows a {@link ResultTable} of any length, read-only, with copy and save as CSV. */
public final class ResultTableView extends StackPane {
    private static final double ROW = 32;
    private static final double TWO_LINE_ROW = 40;
    private static final double COMPACT_ROW = 25;
    private static final double HEADER = 38;
    private static final double SCROLL_BAR = 10;

    private final Saving saving;
    private final TableView<Integer> view = new TableView<>();
    private List<ColumnWidths> widths = ColumnWidths.of(ResultTable.EMPTY);
    private Wrapping wrapping = Wrapping.NONE;
    private double rowHeight = ROW;
    private ResultTable table = ResultTable.EMPTY;
    private int mostRows;

    /** One that fills the room it is given, and scrolls. */
    public ResultTableView(Workspace workspace) {
        saving = new Saving(workspace);
        Ui.addStylesheet(this, ResultTableView.class, "chart.css");
        Ui.styled(view, "result-table").setFixedCellSize(ROW);
        view.setPlaceholder(new Label());
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        view.setContextMenu(new ContextMenu(
                Ui.menuItem("Copy", this::copySelected),
                Ui.menuItem("Copy the whole table", this::copyAll),
                Ui.menuItem("Save as CSV…", () -> saving.csv(table))));
        Ui.onKey(view, "Shortcut+C", this::copySelected);
        widthProperty().addListener((property, before, now) -> shareWidth());
        setMinSize(0, 0);
        VBox.setVgrow(this, Priority.ALWAYS);
        getChildren().add(view);
    }

    /** Makes it just as high as its rows, and scroll only past so many. */
    public ResultTableView fitRows(int most) {
        mostRows = most;
        setMinHeight(USE_PREF_SIZE);
        setMaxHeight(USE_PREF_SIZE);
        VBox.setVgrow(this, Priority.NEVER);
        requestLayout();
        return this;
    }

    public int rowsThatFit(double height) {
        return (int) ((height - HEADER) / view.getFixedCellSize());
    }

    /** With lower rows, for a table that shares a page's height and scrolls. */
    public ResultTableView compact() {
        rowHeight = COMPACT_ROW;
        Ui.styled(view, "compact").setFixedCellSize(rowHeight);
        return this;
    }

    /** This view under the table's title, with buttons to copy and save it. */
    public VBox withHeading(Node... tools) {
        Label title = Ui.wrapping(Ui.heading(""));
        title.textProperty().bind(view.accessibleTextProperty());
        HBox buttons = Ui.styled(new HBox(tools), "chart-tools");
        buttons.setMinWidth(USE_PREF_SIZE);
        buttons.getChildren()
                .addAll(
                        Ui.iconButton("Copy the table", Feather.COPY, this::copyAll),
                        Ui.iconButton("Save the table as CSV", Feather.DOWNLOAD, () -> saving.csv(table)));
        VBox titled = new VBox(6, Ui.styled(new HBox(title, Ui.spacer(), buttons), "chart-title-row"), this);
        Ui.addStylesheet(titled, ResultTableView.class, "chart.css");
        VBox.setVgrow(titled, VBox.getVgrow(this));
        return titled;
    }

    public void show(ResultTable next) {
        boolean sameColumns = next.headings().equals(table.headings());
        boolean sameLength = next.rows().size() == table.rows().size();
        table = next;
        view.setAccessibleText(next.title());
        if (!sameLength) {
            view.getSelectionModel().clearSelection();
            view.setItems(new RowNumbers(next.rows().size()));
        }
        if (!sameColumns) {
            view.getColumns().clear();
            for (int i = 0; i < next.headings().size(); i++) {
                view.getColumns().add(column(i));
            }
        }
        widths = ColumnWidths.of(next);
        shareWidth();
        requestLayout();
        view.refresh();
    }

    /** Calls back with the row that the user selects. */
    public ResultTableView onSelect(IntConsumer selected) {
        view.getSelectionModel().selectedIndexProperty().addListener((property, before, row) -> {
            if (row.intValue() >= 0) {
                selected.accept(row.intValue());
            }
        });
        return this;
    }

    /** Brings a row into view, under the one before it. */
    public void reveal(int row) {
        view.scrollTo(Math.max(0, row - 1));
    }

    public ResultTable table() {
        return table;
    }

    private void copyAll() {
        saving.copy(table, List.of());
    }

    private void copySelected() {
        saving.copy(table, List.copyOf(view.getSelectionModel().getSelectedIndices()));
    }

    private TableColumn<Integer, Cell> column(int index) {
        ResultTable.Heading heading = table.headings().get(index);
        TableColumn<Integer, Cell> column = new TableColumn<>(heading.text());
        column.setSortable(false);
        column.setReorderable(false);
        column.getStyleClass().add(heading.numeric() ? "numbers" : "words");
        if (ColumnWidths.followsNumbers(table, index)) {
            column.getStyleClass().add("after-numbers");
        }
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(
                row.getValue() < table.rows().size() && index < table.headings().size()
                        ? table.rows().get(row.getValue()).get(index)
                        : Cell.NONE));
        column.setCellFactory(unused -> new CellView(heading.numeric()));
        return column;
    }

    /** Its rows are higher where they wrap, so its height depends on its width. */
    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        if (mostRows == 0) {
            return super.computePrefHeight(width);
        }
        double room = (width < 0 ? getWidth() : width) - SCROLL_BAR;
        ColumnWidths way = wayFor(room);
        return HEADER
                + heightOfRow(way.wrapping())
                        * Math.max(1, Math.min(mostRows, table.rows().size()))
                + (way.least() > room ? 30 : 3);
    }

    /** Where one line is too wide words go on two, then errors and ranges do, and then it scrolls. */
    private ColumnWidths wayFor(double room) {
        return widths.stream().filter(way -> way.least() <= room).findFirst().orElse(widths.get(widths.size() - 1));
    }

    private double heightOfRow(Wrapping wrapped) {
        return wrapped == Wrapping.NONE ? rowHeight : TWO_LINE_ROW;
    }

    private void shareWidth() {
        double room = getWidth() - SCROLL_BAR;
        ColumnWidths way = wayFor(room);
        if (way.wrapping() != wrapping) {
            wrapping = way.wrapping();
            view.setFixedCellSize(heightOfRow(wrapping));
            view.refresh();
        }
        double[] shared = way.within(room);
        for (int i = 0; i < shared.length; i++) {
            view.getColumns().get(i).setPrefWidth(shared[i]);
        }
    }

    /** The numbers from 0, which take no memory however many there are. */
    private static final class RowNumbers extends ObservableListBase<Integer> {
        private final int count;

        RowNumbers(int count) {
            this.count = count;
        }

        @Override
        public Integer get(int index) {
            return index;
        }

        @Override
        public int size() {
            return count;
        }
    }

    private final class CellView extends TableCell<Integer, Cell> {
        private final boolean numeric;

        CellView(boolean numeric) {
            this.numeric = numeric;
            setAlignment(numeric ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            setTextAlignment(numeric ? TextAlignment.RIGHT : TextAlignment.LEFT);
            setGraphicTextGap(8);
            setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        }

        @Override
        protected void updateItem(@Nullable Cell cell, boolean empty) {
            super.updateItem(cell, empty);
            Cell shown = empty || cell == null ? Cell.of("") : cell;
            Ink dot = shown.dot();
            setText(wrapping.written(shown));
            setWrapText(wrapping != Wrapping.NONE && !numeric);
            setGraphic(
                    dot == null
                            ? null
                            : new Circle(5, Color.rgb(dot.light() >> 16, dot.light() >> 8 & 255, dot.light() & 255)));
            setTooltip(!shown.isNumber() && shown.text().length() > 12 ? Ui.tooltip(shown.text()) : null);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("strong"), shown.strong());
        }
    }
}
