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
    boolean runsDown() {
        return y.isCategorical();
    }

    boolean shows(double pixelX, double pixelY) {
        return pixelX >= area.getMinX() - 1
                && pixelX <= area.getMaxX() + 1
                && pixelY >= area.getMinY() - 1
                && pixelY <= area.getMaxY() + 1;
    }

    /** A square about a point, which gives its name and both of its values. */
    Tip tipAt(double valueX, double valueY, double radius, String name) {
        return new Tip(
                new Rectangle2D.Double(pixelX(valueX) - radius, pixelY(valueY) - radius, 2 * radius, 2 * radius),
                () -> (name + "\n" + named(x, valueX) + "\n" + named(y, valueY)).strip());
    }

    static String named(Axis axis, double value) {
        return (axis.title().isBlank() ? "" : axis.title() + ": ") + axis.text(value);
    }
}
