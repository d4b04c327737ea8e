package org.sojourn.ui.controls.chart;

import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Plot;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/**
 * Makes the charts, tables and words that follow one result. Each is worked out in the background, and only while it
 * is in view.
 */
public record ResultViews<T>(Workspace workspace, ObservableValue<@Nullable T> result) {
    public ChartPane chart(Function<T, Figure> figure) {
        ChartPane pane = new ChartPane(workspace);
        follow(pane, figure, made -> {
            Plot plot = made.plot();
            boolean crowded = plot != null
                    && plot.marks().stream()
                                    .mapToInt(mark -> mark.keys().size())
                                    .sum()
                            > 3;
            pane.setMinHeight(Math.max(crowded ? 340 : 250, Math.min(440, made.leastHeight() + 64)));
            pane.show(made);
        });
        return pane;
    }

    public ResultTableView table(Function<T, ResultTable> table) {
        ResultTableView view = new ResultTableView(workspace);
        follow(view, table, view::show);
        return view;
    }

    /** Takes no room while the words are blank. */
    public Label words(Label label, Function<T, String> words) {
        follow(Ui.wrapping(label), words, text -> Ui.say(label, text));
        return label;
    }

    public <V> void follow(Node node, Function<T, V> make, Consumer<V> show) {
        Latest latest = new Latest(workspace.tasks());
        result.when(node.sceneProperty().map(scene -> true).orElse(false)).subscribe(now -> {
            if (now != null) {
                latest.run(() -> make.apply(now), show);
            }
        });
    }

    /** Charts in equal columns. */
    public static HBox sideBySide(Node... charts) {
        HBox row = new HBox(28, charts);
        VBox.setVgrow(row, Priority.ALWAYS);
        return row;
    }

    /** A page's content, which fills the window, and scrolls only where the charts would get too low to read. */
    public static ScrollPane filling(Node... content) {
        ScrollPane pane = new ScrollPane();
        VBox column = new VBox(content) {
            /** A scroll pane asks without a width whether to show its bar, and wrapped words would count as one line. */
            @Override
            protected double computeMinHeight(double width) {
                return super.computeMinHeight(width < 0 && pane.getWidth() > 0 ? pane.getWidth() : width);
            }
        };
        Ui.styled(column, "page-content").setStyle("-fx-padding: 12px 20px 12px 24px; -fx-spacing: 10px;");
        pane.widthProperty().addListener(changed -> column.requestLayout());
        pane.setFitToHeight(true);
        return Ui.column(pane, column);
    }
}
