package org.sojourn.presentation.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;

/** The straight line between two states' centres, which an arrow's bend is measured from. */
public final class Chord {
    private final double x;
    private final double y;
    private final double length;
    private final double alongX;
    private final double alongY;
    private final Line2D line;

    public Chord(Rectangle2D from, Rectangle2D to) {
        x = from.getCenterX();
        y = from.getCenterY();
        double dx = to.getCenterX() - x;
        double dy = to.getCenterY() - y;
        length = Math.max(1, Math.sqrt(dx * dx + dy * dy));
        alongX = dx / length;
        alongY = dy / length;
        line = new Line2D.Double(x, y, x + dx, y + dy);
    }

    Line2D line() {
        return line;
    }

    double length() {
        return length;
    }

    /** 0 for a level or upright line, 1 for one at 45 degrees. */
    double slant() {
        return Math.abs(2 * alongX * alongY);
    }

    /** How far along a point lies, from 0 at one centre to 1 at the other. */
    double along(double pointX, double pointY) {
        return ((pointX - x) * alongX + (pointY - y) * alongY) / length;
    }

    /** How far to the left a point lies, as seen on a screen by someone who follows the arrow. */
    double left(double pointX, double pointY) {
        return (pointX - x) * alongY - (pointY - y) * alongX;
    }

    Point2D at(double along, double bend) {
        double left = 4 * bend * along * (1 - along);
        return new Point2D.Double(
                x + along * length * alongX + left * alongY, y + along * length * alongY - left * alongX);
    }

    /** The bend of the arrow that passes through a point. One nearer an end than {@code margin} counts as that far. */
    public double bendThrough(double pointX, double pointY, double margin) {
        double along = Math.max(margin, Math.min(1 - margin, along(pointX, pointY)));
        return left(pointX, pointY) / (4 * along * (1 - along));
    }
}
