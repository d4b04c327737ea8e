package org.sojourn.presentation.chart;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.chart.Labels.Side;

/** A dashed line right across a chart, through a point. An infinite slope is upright. It does not stretch the axes. */
public record Guide(String text, double x, double y, double slope) implements Mark {
    private static final int STEPS = 12;

    public static Guide atX(double x, String text) {
        return new Guide(text, x, 0, Double.POSITIVE_INFINITY);
    }

    public static Guide atY(double y, String text) {
        return new Guide(text, 0, y, 0);
    }

    @Override
    public void addTo(XYPlot plot, ChartStyle style, Viewport view) {
        double[][] ends = ends(view);
        Layers.line(plot, ends[0], ends[1], Ink.MUTED.on(style), 1.2, true);
    }

    @Override
    public void reserve(Labels labels, Projection projection) {
        List<Point2D> ends = endsOnScreen(projection);
        if (ends.size() == 2) {
            Point2D from = ends.get(0);
            Point2D to = ends.get(1);
            labels.avoid(from.getX(), from.getY(), to.getX(), to.getY());
        }
    }

    @Override
    public void label(Labels labels, Projection projection) {
        if (!text.isBlank()) {
            List<Side> sides = List.of(Side.BELOW_RIGHT, Side.ABOVE_LEFT, Side.BELOW_LEFT, Side.ABOVE_RIGHT);
            labels.write(text, Ink.MUTED, false, along(endsOnScreen(projection)), 6, sides);
        }
    }

    /** Places for its words, from the first end to the other. */
    private static List<Point2D> along(List<Point2D> ends) {
        if (ends.size() < 2) {
            return ends;
        }
        Point2D from = ends.get(0);
        Point2D to = ends.get(1);
        return IntStream.rangeClosed(0, STEPS)
                .<Point2D>mapToObj(step -> new Point2D.Double(
                        from.getX() + (to.getX() - from.getX()) * step / STEPS,
                        from.getY() + (to.getY() - from.getY()) * step / STEPS))
                .toList();
    }

    /** The upper or right one first. */
    private List<Point2D> endsOnScreen(Projection projection) {
        double[][] ends = ends(projection.view());
        return (projection.runsDown() ? Stream.of(0, 1) : Stream.of(1, 0))
                .map(end -> projection.pixel(ends[0][end], ends[1][end]))
                .filter(at -> projection.shows(at.getX(), at.getY()))
                .toList();
    }

    /** The x and the y of where it enters and leaves the view. */
    private double[][] ends(Viewport view) {
        if (Double.isInfinite(slope)) {
            return new double[][] {{x, x}, {view.bottom(), view.top()}};
        }
        double from = view.left();
        double to = view.right();
        if (slope != 0) {
            double atBottom = x + (view.bottom() - y) / slope;
            double atTop = x + (view.top() - y) / slope;
            from = Math.max(from, Math.min(atBottom, atTop));
            to = Math.min(to, Math.max(atBottom, atTop));
        }
        return from > to
                ? new double[][] {{Double.NaN, Double.NaN}, {Double.NaN, Double.NaN}}
                : new double[][] {{from, to}, {y + slope * (from - x), y + slope * (to - x)}};
    }
}
