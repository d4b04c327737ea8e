package org.sojourn.ui.controls.whatif;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.whatif.Versus;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.Choice;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The two ways in which scenarios, and groups, are laid side by side. */
public final class ComparisonViews {
    private static final double ROOM_FOR_BOTH = 1000;
    private static final int ROWS_ABOVE = 10;

    private ComparisonViews() {}

    /** One pair of strategies: a row and a bar for each case. {@code onSelect} gets the position of a case that is clicked. */
    public static <T> Node compared(
            Workspace workspace,
            Analysis<T> analysis,
            Function<T, SideBySide> cases,
            Choice<Versus> choice,
            Node above,
            IntConsumer onSelect) {
        ResultTableView table = new ResultTableView(workspace);
        table.onSelect(onSelect);
        ChartPane chart = new ChartPane(workspace);
        Parts.draw(
                analysis,
                value -> {
                    SideBySide all = cases.apply(value);
                    Optional<Versus> pair = Parts.pair(choice, all.project());
                    table.show(pair.map(all::table).orElseGet(all::fullTable));
                    chart.showWhole(pair.map(all::bars).orElseGet(ComparisonViews::oneStrategy));
                },
                choice);
        return new AnalysisView(workspace, analysis, ResultViews.filling(above, arranged(table, chart)));
    }

    public static <T> Node inFull(Workspace workspace, Analysis<T> analysis, Function<T, SideBySide> cases) {
        ResultTableView table = Parts.table(workspace, analysis, cases.andThen(SideBySide::fullTable));
        return new AnalysisView(workspace, analysis, Parts.results(table.withHeading()));
    }

    /** The chart beside the table where there is room, and else under its first rows. */
    private static Node arranged(ResultTableView table, ChartPane chart) {
        VBox titled = table.fitRows(ROWS_ABOVE).withHeading();
        BorderPane pane = new BorderPane(chart);
        pane.setMinWidth(0);
        VBox.setVgrow(pane, Priority.ALWAYS);
        pane.layoutBoundsProperty().addListener((property, before, now) -> {
            boolean beside = now.getWidth() >= ROOM_FOR_BOTH;
            if (beside != (pane.getLeft() != null) || titled.getParent() == null) {
                pane.getChildren().remove(titled);
                (beside ? pane.leftProperty() : pane.topProperty()).set(titled);
                BorderPane.setMargin(titled, beside ? new Insets(0, 24, 0, 0) : new Insets(0, 0, 16, 0));
            }
            titled.setPrefWidth(beside ? Math.max(680, 0.55 * now.getWidth()) : Region.USE_COMPUTED_SIZE);
            table.fitRows(beside ? Math.max(3, table.rowsThatFit(now.getHeight() - 52)) : ROWS_ABOVE);
            pane.setMinHeight(beside ? 0 : Region.USE_COMPUTED_SIZE);
        });
        return pane;
    }

    public static Figure oneStrategy() {
        return Figure.missing("", "There is only one strategy", "Add another to see how their difference changes.");
    }
}
