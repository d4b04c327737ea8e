package org.sojourn.ui.pages.parameters;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Polyline;
import org.sojourn.presentation.Display;
import org.sojourn.ui.controls.kit.Ui;

/** A density with its 95% interval shaded and its ends written under it, and a line at the parameter's value. */
final class DensityPlot extends Region {
    private static final double TOP = 16;
    private static final double FLOOR = 88;

    private final Group drawn = new Group();
    private final Label low = Ui.label("", "density-label");
    private final Label high = Ui.label("", "density-label");
    private final Label value = Ui.label("", "density-label");
    private Density density = Density.NONE;

    DensityPlot() {
        drawn.setManaged(false);
        getChildren().addAll(drawn, low, high, value);
        setMinHeight(FLOOR + 18);
        setPrefSize(100, FLOOR + 18);
        show(Density.NONE);
    }

    void show(Density density) {
        this.density = density;
        Ui.setShown(this, !density.x().isEmpty());
        low.setText(Display.significant(density.low(), 3));
        high.setText(Display.significant(density.high(), 3));
        value.setText("value " + Display.number(density.value()));
        value.setVisible(Double.isFinite(density.value()));
        setAccessibleText("Density, with 95% between " + low.getText() + " and " + high.getText());
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        drawn.getChildren().clear();
        if (density.x().isEmpty()) {
            return;
        }
        DoubleSummaryStatistics span = Stream.concat(
                        density.x().stream(), Stream.of(density.low(), density.high(), density.value()))
                .mapToDouble(x -> x)
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleUnaryOperator across = x ->
                4 + (getWidth() - 8) * (x - span.getMin()) / Math.max(Double.MIN_NORMAL, span.getMax() - span.getMin());
        double tallest = Math.max(Double.MIN_NORMAL, Collections.max(density.y()));
        Polyline outline = Ui.styled(new Polyline(), "density-line");
        Polygon inside = Ui.styled(new Polygon(), "density-interval");
        for (int i = 0; i < density.x().size(); i++) {
            double x = across.applyAsDouble(density.x().get(i));
            double y = FLOOR - (FLOOR - TOP - 2) * density.y().get(i) / tallest;
            boolean within = density.x().get(i) >= density.low() && density.x().get(i) <= density.high();
            if (density.discrete()) {
                drawn.getChildren().add(Ui.styled(new Line(x, FLOOR, x, y), within ? "density-line" : "density-axis"));
                continue;
            }
            outline.getPoints().addAll(x, y);
            if (within) {
                inside.getPoints().addAll(x, y);
            }
        }
        List<Double> points = inside.getPoints();
        if (!points.isEmpty()) {
            points.addAll(List.of(points.get(points.size() - 2), FLOOR, points.get(0), FLOOR));
        }
        drawn.getChildren()
                .addAll(
                        inside,
                        outline,
                        Ui.styled(new Line(0, FLOOR + 0.5, getWidth() - 1, FLOOR + 0.5), "density-axis"));
        if (value.isVisible()) {
            double x = across.applyAsDouble(density.value());
            drawn.getChildren().add(Ui.styled(new Line(x, TOP, x, FLOOR), "density-value"));
            centre(value, x, 0);
        }
        // Shapes that are made during layout would be drawn black until the next frame.
        drawn.applyCss();
        centre(high, across.applyAsDouble(density.high()), FLOOR + 3);
        centre(low, across.applyAsDouble(density.low()), FLOOR + 3);
        low.setLayoutX(Math.max(0, Math.min(low.getLayoutX(), high.getLayoutX() - low.getWidth() - 6)));
        high.setLayoutX(Math.max(high.getLayoutX(), low.getLayoutX() + low.getWidth() + 6));
    }

    private void centre(Label label, double x, double y) {
        label.autosize();
        label.relocate(Math.max(0, Math.min(getWidth() - label.getWidth(), x - label.getWidth() / 2)), y);
    }
}
