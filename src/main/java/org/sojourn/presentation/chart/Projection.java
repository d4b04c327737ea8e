package org.sojourn.presentation.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** Where a chart's values fell when it was drawn: {@code view} fills {@code area}. */
public record Projection(Axis x, Axis y, Viewport view, Rectangle2D area) {
    public double pixelX(double value) {
        return area.getMinX() + (value - view.left()) / (view.right() - view.left()) * area.getWidth();
    }

    public double pixelY(double value) {
        double share = (value - view.bottom()) / (view.top() - view.bottom());
        return area.getMinY() + (runsDown() ? share : 1 - share) * area.getHeight();
    }

    Point2D pixel(double valueX, double valueY) {
        return new Point2D.Double(pixelX(valueX), pixelY(valueY));
    }

    public double valueX(double pixel) {
        return view.left() + (pixel - area.getMinX()) / area.getWidth() * (view.right() - view.left());
    }

    public double valueY(double pixel) {
        double share = (pixel - area.getMinY()) / area.getHeight();
        return view.bottom() + (runsDown() ? share : 1 - share) * (view.top() - view.bottom());
    }

    /** Whether larger values are lower on the screen, as the rows of a bar chart are. */
    public boolean runsDown() {
        return y.isCategorical();
    }

    /** What lies between two corners on the screen. */
    public Viewport between(double x1, double y1, double x2, double y2) {
        return Viewport.around(new double[] {valueX(x1), valueX(x2)}, new double[] {valueY(y1), valueY(y2)});
    }

    boolean shows(double pixelX, double pixelY) {
        return pixelX >= area.getMinX() - 1
                && pixelX <= area.getMaxX() + 1
                && pixelY >= area.getMinY() - 1
                && pixelY <= area.getMaxY() + 1;
    }

    String describe(double valueX, double valueY) {
        return named(x, valueX) + "\n" + named(y, valueY);
    }

    static String named(Axis axis, double value) {
        return (axis.title().isBlank() ? "" : axis.title() + ": ") + axis.text(value);
    }
}
