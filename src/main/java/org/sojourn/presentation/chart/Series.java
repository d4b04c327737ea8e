package org.sojourn.presentation.chart;

import java.awt.BasicStroke;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;

/**
 * A run of points, drawn as a line, an area or a cloud. NaN leaves a gap. One with a blank name gets no label, tooltip
 * or column. The arrays are not copied, and must not change.
 */
public final class Series implements Mark {
    /** How the points are drawn. */
    public enum Look {
        LINE(2.2),
        DASHED(1.6),
        THIN(1.2),
        /** Level until the next point, as a Kaplan-Meier curve is. */
        STEPS(1.8),
        /** A broad pale stroke to lay under other lines. */
        HIGHLIGHT(9),
        DOTS(0),
        AREA(0),
        BAND(0);

        private final double width;

        Look(double width) {
            this.width = width;
        }
    }

    final String name;
    final Ink ink;
    final Look look;
    final double[] x;
    final double[] y;
    private final double @Nullable [] floor;
    private final double @Nullable [] errors;
    private final Viewport extent;

    /** @param floor the lower edge of an area or a band, whose upper edge is {@code y} */
    Series(String name, Ink ink, Look look, double[] x, double[] y, double @Nullable [] floor) {
        this(name, ink, look, x, y, floor, null);
    }

    private Series(
            String name,
            Ink ink,
            Look look,
            double[] x,
            double[] y,
            double @Nullable [] floor,
            double @Nullable [] errors) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x and " + y.length + " y");
        }
        this.name = name;
        this.ink = ink;
        this.look = look;
        this.x = x;
        this.y = y;
        this.floor = floor;
        this.errors = errors;
        this.extent = Viewport.around(x, y).and(Viewport.around(x, floor == null ? y : floor));
    }

    /** With a standard error for each point, which the tooltip and the table give. */
    Series withErrors(double[] standardErrors) {
        return new Series(name, ink, look, x, y, floor, standardErrors);
    }

    /** A strip of one standard error on each side. */
    Series band(double[] standardErrors) {
        double[] high = new double[y.length];
        double[] low = new double[y.length];
        Arrays.setAll(high, i -> y[i] + standardErrors[i]);
        Arrays.setAll(low, i -> y[i] - standardErrors[i]);
        return new Series("", ink, Look.BAND, x, high, low);
    }

    boolean hasErrors() {
        return errors != null;
    }

    @Override
    public Viewport extent() {
        return extent;
    }

    @Override
    public void addTo(XYPlot plot, ChartStyle style, Viewport view) {
        if (look == Look.DOTS || x.length == 1) {
            double opacity = x.length <= 60 ? 1 : Math.max(0.22, Math.min(0.5, 14 / Math.sqrt(x.length)));
            Layers.dots(plot, x, y, ink.on(style, opacity), x.length <= 60 ? 3.5 : x.length <= 1500 ? 2.2 : 1.7);
        } else if (floor != null) {
            fill(plot, style, floor);
        } else if (look == Look.STEPS) {
            Layers.line(plot, doubled(x, 1), doubled(y, 0), ink.on(style), look.width, false);
        } else {
            Layers.line(plot, x, y, ink.on(style, look == Look.HIGHLIGHT ? 0.22 : 1), look.width, look == Look.DASHED);
        }
    }

    @Override
    public void reserve(Labels labels, Projection projection) {
        int stride = 1 + x.length / 500;
        for (int i = 0; floor == null && i < x.length; i += stride) {
            int next = look == Look.DOTS ? i : Math.min(x.length - 1, i + stride);
            labels.avoid(
                    projection.pixelX(x[i]),
                    projection.pixelY(y[i]),
                    projection.pixelX(x[next]),
                    projection.pixelY(y[next]));
        }
    }

    @Override
    public List<Tip> tips(Projection projection) {
        return IntStream.range(0, look == Look.DOTS && !name.isBlank() ? x.length : 0)
                .mapToObj(i -> projection.tipAt(x[i], y[i], 2, name))
                .toList();
    }

    @Override
    public int size() {
        return x.length;
    }

    @Override
    public List<Key> keys() {
        return name.isBlank() || look == Look.BAND
                ? List.of()
                : List.of(new Key(name, look == Look.HIGHLIGHT ? ink.faded() : ink));
    }

    /** Whether it is read off along the x axis. */
    boolean isCurve() {
        return look != Look.DOTS && !name.isBlank() && x.length > 0;
    }

    /** The point that stands for a place on the x axis: the nearest, or for steps the last one passed. */
    int indexAt(double value) {
        int best = 0;
        for (int i = 1; i < x.length; i++) {
            if (look == Look.STEPS ? x[i] <= value : Math.abs(x[i] - value) < Math.abs(x[best] - value)) {
                best = i;
            }
        }
        return best;
    }

    /** An area's value is its thickness. */
    double value(int index) {
        return look == Look.AREA && floor != null ? y[index] - floor[index] : y[index];
    }

    double middle(int index) {
        return floor == null ? y[index] : (y[index] + floor[index]) / 2;
    }

    Cell cell(int index, Axis axis) {
        return look == Look.BAND && floor != null
                ? Cell.of(axis.text(floor[index]) + " to " + axis.text(y[index]), floor[index])
                        .withExtras(y[index])
                : errors == null ? axis.cell(value(index)) : Cell.withError(value(index), errors[index], axis.format());
    }

    private void fill(XYPlot plot, ChartStyle style, double[] lower) {
        YIntervalSeries edges = new YIntervalSeries("", false, true);
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(y[i]) && Double.isFinite(lower[i])) {
                edges.add(x[i], y[i], lower[i], y[i]);
            }
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(edges);
        DeviationRenderer renderer = new DeviationRenderer(look == Look.AREA, false);
        renderer.setAlpha(look == Look.AREA ? 0.9f : 0.18f);
        renderer.setSeriesFillPaint(0, ink.on(style));
        renderer.setSeriesPaint(0, style.ground());
        renderer.setSeriesStroke(0, new BasicStroke(0.6f));
        Layers.add(plot, data, renderer);
    }

    private static double[] doubled(double[] values, int lead) {
        double[] twice = new double[Math.max(0, 2 * values.length - 1)];
        for (int i = 0; i < twice.length; i++) {
            twice[i] = values[(i + lead) / 2];
        }
        return twice;
    }
}
