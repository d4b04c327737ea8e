package org.sojourn.ui.controls.formula;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.StrokeLineJoin;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Palette;
import org.sojourn.ui.controls.kit.Ui;

/** The small plot under a formula that changes with time or is a curve. Pointing at it gives the numbers. */
final class Sparkline extends Region {
    private static final double HEIGHT = 78;
    private static final double AXIS = 16;

    private final Region frame = Ui.styled(new Region(), "sparkline-frame");
    private final Group drawn = new Group();
    private final Label top = Ui.label("", "sparkline-label");
    private final Label bottom = Ui.label("", "sparkline-label");
    private final Label along = Ui.label("", "sparkline-label");
    private Reading reading = Reading.NONE;
    private DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    private DoubleSummaryStatistics ys = new DoubleSummaryStatistics();

    Sparkline() {
        getStyleClass().add("sparkline");
        drawn.setManaged(false);
        along.setAlignment(Pos.CENTER);
        getChildren().addAll(frame, drawn, top, bottom, along);
        setMinHeight(HEIGHT);
        setPrefSize(100, HEIGHT);
        setOnMouseMoved(event -> point((event.getX() - frame.getLayoutX()) / frame.getWidth()));
        setOnMouseExited(event -> along.setText(range()));
        show(Reading.NONE);
    }

    void show(Reading reading) {
        this.reading = reading;
        Ui.setShown(this, !reading.lines().isEmpty());
        xs = reading.lines().stream()
                .flatMap(line -> line.x().stream())
                .mapToDouble(x -> x)
                .summaryStatistics();
        ys = DoubleStream.concat(
                        DoubleStream.of(0),
                        reading.lines().stream()
                                .flatMap(line -> line.y().stream())
                                .mapToDouble(y -> y))
                .summaryStatistics();
        top.setText(Display.significant(ys.getMax(), 3));
        bottom.setText(Display.significant(ys.getMin(), 3));
        along.setText(range());
        setAccessibleText("Plot: " + reading.sentence());
        requestLayout();
    }

    private String range() {
        return reading.axis() + " " + Display.number(xs.getMin()) + " to " + Display.number(xs.getMax());
    }

    private void point(double share) {
        double wanted = xs.getMin() + share * (xs.getMax() - xs.getMin());
        List<Double> x = reading.lines().get(0).x();
        int at = IntStream.range(0, x.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(x.get(i) - wanted)))
                .orElseThrow();
        along.setText(reading.axis() + " " + Display.significant(x.get(at), 3) + ": "
                + reading.lines().stream()
                        .filter(line -> line.x().equals(x))
                        .map(line -> Display.number(line.y().get(at)))
                        .collect(Collectors.joining(ByStrategy.BETWEEN)));
    }

    @Override
    protected void layoutChildren() {
        top.autosize();
        bottom.autosize();
        double left = Math.max(top.getWidth(), bottom.getWidth()) + 5;
        double width = getWidth() - left;
        double height = HEIGHT - AXIS;
        top.relocate(left - 5 - top.getWidth(), -2);
        bottom.relocate(left - 5 - bottom.getWidth(), height - bottom.getHeight() + 2);
        frame.resizeRelocate(left, 0, width, height);
        along.resizeRelocate(left, height, width, AXIS);
        double xSpan = Math.max(Double.MIN_NORMAL, xs.getMax() - xs.getMin());
        double ySpan = Math.max(Double.MIN_NORMAL, ys.getMax() - ys.getMin());
        drawn.getChildren().clear();
        for (Reading.Line line : reading.lines()) {
            Polyline path = new Polyline();
            path.setStroke(Color.web(Palette.hex(line.strategy())));
            path.setStrokeWidth(1.6);
            path.setStrokeLineJoin(StrokeLineJoin.ROUND);
            for (int i = 0; i < line.x().size(); i++) {
                path.getPoints()
                        .addAll(
                                left + 2 + (width - 4) * (line.x().get(i) - xs.getMin()) / xSpan,
                                height - 2 - (height - 5) * (line.y().get(i) - ys.getMin()) / ySpan);
            }
            drawn.getChildren().add(path);
        }
    }
}
