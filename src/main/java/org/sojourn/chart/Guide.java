package org.sojourn.chart;

import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.sojourn.chart.Labels.Side;

/** A dashed line right across a chart, through a point. An infinite slope is upright. It does not stretch the axes. */
public record Guide(String text, double x, double y, double slope) implements Mark {
    public static Guide atX(double x, String text) {
        return new Guide(text, x, 0, Double.POSITIVE_INFINITY);
    }

    public static Guide atY(double y, String text) {
        return new Guide(text, 0, y, 0);
    }

    @Override
    public Viewport extent() {
        return Viewport.NOTHING;
    }

    @Override
    public void addTo(XYPlot plot, ChartStyle style, Viewport view) {
        double[][] ends = ends(view);
        Layers.line(plot, ends[0], ends[1], Ink.MUTED.on(style), 1.2, true);
    }

    @Override
    public void label(Labels labels, Projection projection) {
        double[][] ends = ends(projection.view());
        int end = projection.runsDown() ? 0 : 1;
        double pixelX = projection.pixelX(ends[0][end]);
        double pixelY = projection.pixelY(ends[1][end]);
        if (!text.isBlank() && projection.shows(pixelX, pixelY)) {
            labels.write(
                    text,
                    Ink.MUTED,
                    false,
                    pixelX,
                    pixelY,
                    6,
                    List.of(Side.BELOW_RIGHT, Side.ABOVE_LEFT, Side.BELOW_LEFT));
        }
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
