package org.sojourn.ui.controls.chart;

import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Plot;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** A chart among the fields of a form, with no heading or tools. It takes no room while there is nothing to draw. */
public final class SmallChart extends StackPane {
    private final Workspace workspace;
    private @Nullable ChartView view;

    public SmallChart(Workspace workspace) {
        this.workspace = workspace;
        setMinHeight(USE_PREF_SIZE);
        setPrefWidth(100);
        Ui.setShown(this, false);
        // It is only pointed at: it neither takes the focus from a field nor zooms.
        addEventFilter(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
        addEventFilter(ScrollEvent.SCROLL, event -> {
            if (event.isShortcutDown()) {
                event.consume();
            }
        });
    }

    public void show(Figure figure) {
        Plot plot = figure.plot();
        Ui.setShown(this, plot != null);
        if (plot != null) {
            // Most formulas never have a chart, so none is made until needed.
            if (view == null) {
                view = new ChartView(workspace);
                view.setFocusTraversable(false);
                view.setAccessibleHelp(null);
                getChildren().add(view);
            }
            int named =
                    plot.marks().stream().mapToInt(mark -> mark.keys().size()).sum();
            setPrefHeight(130 + 18 * Math.min(4, named / 2)); // With room for a legend.
            view.setAccessibleText(figure.title());
            view.show(plot);
        }
    }
}
