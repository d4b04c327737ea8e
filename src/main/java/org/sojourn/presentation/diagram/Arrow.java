package org.sojourn.presentation.diagram;

import java.awt.Shape;
import java.awt.geom.CubicCurve2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * The line of a link, from one rim to the other.
 *
 * @param bend how far its middle lies to the left of the straight line between the states' centres
 */
public record Arrow(Captions.Link link, CubicCurve2D curve, double bend) {
    private static final int PIECES = 24;
    private static final double HEAD = 10;
    private static final double LOOP_SPREAD = 22;
    private static final double LOOP_REACH = 60;
    private static final double LIST_INDENT = 24;
    static final double LIST_ROW = Tag.HEIGHT + 5;

    /** A parabola through both centres, cut off at the rims. */
    static Arrow between(Captions.Link link, Rectangle2D from, Rectangle2D to, double bend) {
        Chord chord = new Chord(from, to);
        double start = rim(chord, bend, Pen.rounded(from, Diagram.CORNER), 0);
        double end = rim(chord, bend, Pen.rounded(Pen.grown(to, 1), Diagram.CORNER), 1);
        Point2D first = chord.at(start, bend);
        Point2D last = chord.at(end, bend);
        Point2D middle = chord.at((start + end) / 2, bend);
        // The cubic that is the same curve as the parabola through these three points.
        CubicCurve2D curve = new CubicCurve2D.Double();
        curve.setCurve(first, control(middle, last), control(middle, first), last);
        return new Arrow(link, curve, bend);
    }

    private static Point2D control(Point2D middle, Point2D farEnd) {
        return new Point2D.Double((4 * middle.getX() - farEnd.getX()) / 3, (4 * middle.getY() - farEnd.getY()) / 3);
    }

    /** A loop on the side that (outX, outY) points to. Each further ring lies outside the one before. */
    static Arrow loop(Captions.Link link, Rectangle2D box, int outX, int outY, int ring) {
        double x = box.getCenterX() + outX * box.getWidth() / 2;
        double y = box.getCenterY() + outY * box.getHeight() / 2;
        double spread = (outX == 0 ? LOOP_SPREAD : 16) + 8 * ring;
        double reach = LOOP_REACH + 34 * ring;
        double alongX = -outY * spread;
        double alongY = outX * spread;
        return new Arrow(
                link,
                new CubicCurve2D.Double(
                        x - alongX,
                        y - alongY,
                        x - 1.7 * alongX + outX * reach,
                        y - 1.7 * alongY + outY * reach,
                        x + 1.7 * alongX + outX * reach,
                        y + 1.7 * alongY + outY * reach,
                        x + alongX,
                        y + alongY),
                0);
    }

    /** One of a state's several events: from its row in a list above (-1) or below (1) the state, back into the state. */
    static Arrow listed(Captions.Link link, Rectangle2D box, int outY, int row) {
        double x = box.getX() + LIST_INDENT;
        double rim = box.getCenterY() + outY * box.getHeight() / 2;
        double y = rim + outY * LIST_ROW * (row + 1.4);
        return new Arrow(link, new CubicCurve2D.Double(x + LIST_INDENT, y, x - 4, y, x, y, x, rim), 0);
    }

    private static double rim(Chord chord, double bend, Shape state, double centre) {
        double inside = centre;
        double outside = 0.5;
        for (int i = 0; i < 14; i++) {
            double between = (inside + outside) / 2;
            if (state.contains(chord.at(between, bend))) {
                inside = between;
            } else {
                outside = between;
            }
        }
        return outside;
    }

    public boolean isLoop() {
        return link.from() == link.to();
    }

    /** The point at a fraction of the way from tail to tip. */
    public Point2D at(double t) {
        double u = 1 - t;
        double a = u * u * u;
        double b = 3 * u * u * t;
        double c = 3 * u * t * t;
        double d = t * t * t;
        return new Point2D.Double(
                a * curve.getX1() + b * curve.getCtrlX1() + c * curve.getCtrlX2() + d * curve.getX2(),
                a * curve.getY1() + b * curve.getCtrlY1() + c * curve.getCtrlY2() + d * curve.getY2());
    }

    /** The line in straight pieces. */
    List<Line2D> pieces() {
        List<Line2D> pieces = new ArrayList<>(PIECES);
        Point2D last = curve.getP1();
        for (int i = 1; i <= PIECES; i++) {
            Point2D next = at((double) i / PIECES);
            pieces.add(new Line2D.Double(last, next));
            last = next;
        }
        return pieces;
    }

    public double distance(Point2D point) {
        return pieces().stream()
                .mapToDouble(piece -> piece.ptSegDist(point))
                .min()
                .orElseThrow();
    }

    public boolean crosses(Rectangle2D box) {
        boolean beyond = (box.outcode(curve.getP1())
                        & box.outcode(curve.getCtrlP1())
                        & box.outcode(curve.getCtrlP2())
                        & box.outcode(curve.getP2()))
                != 0;
        return !beyond && pieces().stream().anyMatch(box::intersectsLine);
    }

    public Shape head() {
        return head(at(isLoop() ? 0.95 : 0.98), curve.getP2());
    }

    /** The head of an arrow that comes from one point and ends at another. */
    public static Shape head(Point2D from, Point2D tip) {
        double angle = Math.atan2(tip.getY() - from.getY(), tip.getX() - from.getX());
        Path2D head = new Path2D.Double();
        head.moveTo(tip.getX(), tip.getY());
        for (double turn : new double[] {-0.45, 0.45}) {
            head.lineTo(tip.getX() - HEAD * Math.cos(angle + turn), tip.getY() - HEAD * Math.sin(angle + turn));
        }
        head.closePath();
        return head;
    }
}
