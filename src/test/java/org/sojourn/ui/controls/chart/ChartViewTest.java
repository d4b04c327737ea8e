package org.sojourn.ui.controls.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.BarChart;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.Series;
import org.sojourn.presentation.chart.Viewport;
import org.sojourn.presentation.chart.XyChart;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

class ChartViewTest extends WindowTestBase {
    private ChartView show(Figure figure) {
        openSample("hiv");
        onFx(() -> {
            ChartPane pane = new ChartPane(workspace());
            desktop.window().stage().getScene().setRoot(pane);
            pane.show(figure);
        });
        return lookup(".chart-canvas").query();
    }

    private static Figure cloud() {
        double[] x = IntStream.range(0, 3000)
                .mapToDouble(i -> i == 0 ? 0 : i == 1 ? 100 : 50)
                .toArray();
        return new XyChart("Cloud", Axis.number("x"), Axis.number("y"))
                .series("Draws", Ink.of(0xFF0000), Series.Look.DOTS, x, x)
                .figure();
    }

    @Test
    void aCloudIsDrawnWhereItsTooltipsAre() {
        ChartView view = show(cloud());
        onFx(() -> view.zoomBy(0.5));
        var area = TestDesktop.onFx(() -> view.getRenderingInfo().getPlotInfo().getDataArea());
        Color middle = TestDesktop.onFx(() ->
                view.snapshot(null, null).getPixelReader().getColor((int) area.getCenterX(), (int) area.getCenterY()));
        assertThat(middle.getRed() - middle.getGreen()).isGreaterThan(0.9);
        moveTo(TestDesktop.onFx(() -> view.localToScreen(area.getCenterX(), area.getCenterY())));
        assertThat(textsIn(".chart-tip")).containsExactly("Draws\nx: 50\ny: 50");
    }

    @Test
    void theWheelZoomsOnlyWithControlAndShiftDrags() {
        ChartView view = show(cloud());
        Viewport whole = view.view();
        turnWheelUp(view, false);
        assertThat(view.view()).isEqualTo(whole);
        turnWheelUp(view, true);
        Viewport near = view.view();
        assertThat(near.right() - near.left()).isCloseTo(0.8 * (whole.right() - whole.left()), within(1e-9));
        press(KeyCode.SHIFT).drag(view).dropBy(40, 0).release(KeyCode.SHIFT);
        assertThat(view.view().left()).isLessThan(near.left());
        doubleClickOn(view);
        assertThat(view.view()).isEqualTo(whole);
    }

    @Test
    void theLastOfAThousandRowsIsReachedOnACanvasOfTheWindowsSize() {
        List<String> names = IntStream.range(0, 1000).mapToObj(i -> "Row " + i).toList();
        ChartView view = show(new BarChart("Bars", "Name", names, Axis.number("n"))
                .bars(
                        "n",
                        Ink.part(0),
                        DoubleStream.generate(() -> 7).limit(1000).toArray())
                .figure());
        onFx(() -> lookup(".scroll-pane").queryAs(ScrollPane.class).setVvalue(1));
        assertThat(view.getCanvas().getHeight()).isLessThan(1200);
        var area = TestDesktop.onFx(() -> view.getRenderingInfo().getPlotInfo().getDataArea());
        moveTo(TestDesktop.onFx(() -> view.getCanvas().localToScreen(area.getCenterX(), area.getMaxY() - 13)));
        assertThat(textsIn(".chart-tip")).containsExactly("Row 999\nn: 7");
    }

    /** As an event, since robots differ in which way is up. */
    private void turnWheelUp(ChartView view, boolean shortcut) {
        onFx(() -> view.getCanvas()
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        400,
                        300,
                        400,
                        300,
                        false,
                        shortcut,
                        false,
                        shortcut,
                        false,
                        false,
                        0,
                        40,
                        0,
                        40,
                        null,
                        0,
                        null,
                        0,
                        0,
                        null)));
    }
}
