package org.sojourn.ui.controls.chart;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.chart.Drawing;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Plot;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Shows a {@link Figure}: its titles, the chart or its data, and the means to zoom, copy and save it. */
public final class ChartPane extends BorderPane {
    private final Saving saving;
    private final Latest making;
    private final ChartView canvas;
    private final ScrollPane scroller;
    private final ResultTableView data;
    private final Label title = Ui.wrapping(Ui.heading(""));
    private final Label subtitle = Ui.hint("");
    private final ToggleButton asTable = new ToggleButton("", new FontIcon(Feather.GRID));
    private final HBox tools = Ui.styled(new HBox(), "chart-tools");
    private Figure figure = Figure.NONE;

    public ChartPane(Workspace workspace) {
        saving = new Saving(workspace);
        making = new Latest(workspace.tasks());
        canvas = new ChartView(workspace);
        data = new ResultTableView(workspace);
        scroller = Ui.column(new ScrollPane(), canvas);
        scroller.setFitToHeight(true);
        getStyleClass().add("chart-pane");
        Ui.addStylesheet(this, ChartPane.class, "chart.css");
        setMinSize(0, 160);
        setPrefSize(360, 320);
        HBox.setHgrow(this, Priority.ALWAYS);
        VBox.setVgrow(this, Priority.ALWAYS);
        setTop(header());
        ContextMenu menu = new ContextMenu(actions());
        canvas.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        Ui.onKey(scroller, "Shortcut+C", this::copyPicture);
    }

    public void show(Figure next) {
        figure = next;
        title.setText(next.title());
        Ui.say(subtitle, next.subtitle());
        canvas.setAccessibleText(next.title() + ". " + next.subtitle());
        canvas.setMinHeight(next.leastHeight());
        canvas.setMaxHeight(next.leastHeight() > 0 ? Math.max(300, 1.6 * next.leastHeight()) : Double.MAX_VALUE);
        showContent();
    }

    /** For a page that scrolls: a chart of many rows makes the page scroll, before it scrolls by itself. */
    public void showWhole(Figure next) {
        setMinHeight(Math.max(200, Math.min(1800, next.leastHeight() + 76)));
        show(next);
    }

    /** Makes the figure in the background. Of a burst of calls, the last is always shown. */
    public void showLater(Callable<Figure> maker) {
        making.run(maker, this::show);
    }

    public Figure figure() {
        return figure;
    }

    private void showContent() {
        Plot plot = figure.plot();
        Figure.Gap gap = figure.gap();
        tools.setVisible(plot != null);
        if (plot == null) {
            setCenter(gap == null ? null : new EmptyState(Feather.BAR_CHART_2, gap.why(), gap.whatToAdd()));
        } else if (asTable.isSelected()) {
            data.show(figure.table());
            setCenter(data);
        } else {
            canvas.show(plot);
            setCenter(scroller);
        }
    }

    private Node header() {
        Button reset = Ui.styled(Ui.button("Reset zoom", () -> canvas.zoomBy(0)), Styles.SMALL, Styles.FLAT);
        reset.visibleProperty()
                .bind(canvas.zoomed().and(asTable.selectedProperty().not()));
        reset.managedProperty().bind(reset.visibleProperty());
        Ui.styled(asTable, Styles.BUTTON_ICON, Styles.FLAT).setAccessibleText("Show the data");
        asTable.setTooltip(Ui.tooltip("Show the data as a table"));
        asTable.selectedProperty().addListener((property, was, now) -> showContent());
        MenuButton more = Ui.styled(
                new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL), actions()), Styles.FLAT, "no-arrow");
        more.setAccessibleText("Copy, save or zoom the chart");
        more.setTooltip(Ui.tooltip("Copy, save or zoom. You can also drag a box on the chart to zoom."));
        tools.getChildren().addAll(reset, asTable, more);
        tools.setMinWidth(USE_PREF_SIZE);
        tools.setVisible(false);
        return Ui.styled(
                new VBox(Ui.styled(new HBox(title, Ui.spacer(), tools), "chart-title-row"), subtitle), "chart-header");
    }

    private MenuItem[] actions() {
        return new MenuItem[] {
            Ui.menuItem("Copy picture", this::copyPicture),
            Ui.menuItem("Copy data", () -> saving.copy(figure.table(), List.of())),
            new SeparatorMenuItem(),
            Ui.menuItem("Save as PNG…", () -> saving.png(figure.title(), onPaper(), paperWidth(), paperHeight())),
            Ui.menuItem("Save as SVG…", () -> saving.svg(figure.title(), onPaper(), paperWidth(), paperHeight())),
            Ui.menuItem("Save data as CSV…", () -> saving.csv(figure.table())),
            new SeparatorMenuItem(),
            Ui.menuItem("Zoom in (+)", () -> canvas.zoomBy(0.7)),
            Ui.menuItem("Zoom out (-)", () -> canvas.zoomBy(1 / 0.7)),
            Ui.menuItem("Reset zoom (0)", () -> canvas.zoomBy(0))
        };
    }

    private void copyPicture() {
        saving.copy(onPaper(), paperWidth(), paperHeight());
    }

    /** A picture is bound for a document, so it is light whatever the theme. */
    private Drawing onPaper() {
        return asTable.isSelected()
                ? figure.drawing(ChartStyle.LIGHT)
                : figure.drawing(ChartStyle.LIGHT, canvas.view());
    }

    private double paperWidth() {
        return Math.max(720, Math.min(1000, getWidth()));
    }

    private double paperHeight() {
        return figure.heightFor(paperWidth());
    }
}
