package org.sojourn.presentation.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What a chart shows, as a value. Each drawing makes a JFreeChart of its own from it, so any thread may draw it.
 *
 * @param legend the colours to explain above the chart; with none, lines are named at their ends
 */
public record Plot(Axis x, Axis y, List<Mark> marks, List<Mark.Key> legend) {
    private static final int MOST_TIP_LINES = 12;

    /** All of it, out to round numbers. Lines and areas run from edge to edge. */
    public Viewport whole() {
        Viewport data = marks.stream().map(Mark::extent).reduce(Viewport.NOTHING, Viewport::and);
        boolean scattered = marks.stream()
                .anyMatch(mark -> mark instanceof Marks.Point
                        || (mark instanceof Series series && series.look == Series.Look.DOTS));
        boolean curves = !scattered
                && marks.stream().anyMatch(Series.class::isInstance)
                && marks.stream().noneMatch(Marks.Boxes.class::isInstance);
        double[] across = range(x, data.left(), data.right(), scattered, !curves);
        double[] up = range(y, data.bottom(), data.top(), scattered, true);
        // A line along the top or the bottom would lose half its width.
        double slack = curves && !y.isCategorical() ? 0.008 * (up[1] - up[0]) : 0;
        return new Viewport(across[0], across[1], up[0] - slack, up[1] + slack);
    }

    /** The tooltips, each over those before it: the readings of the lines, then the marks. */
    public List<Tip> tips(Projection projection) {
        List<Tip> tips = new ArrayList<>();
        Rectangle2D area = projection.area();
        List<Series> curves = curves();
        // Where there are too many lines to list, the height of the pointer chooses among them.
        double height = curves.size() > MOST_TIP_LINES ? 12 : area.getHeight();
        for (double top = area.getMinY(); !curves.isEmpty() && top < area.getMaxY(); top += height) {
            for (int left = (int) area.getMinX(); left <= area.getMaxX(); left++) {
                double atX = projection.valueX(left);
                double atY = projection.valueY(top + height / 2);
                tips.add(new Tip(new Rectangle2D.Double(left, top, 1, height), () -> readings(curves, atX, atY)));
            }
        }
        for (Mark mark : marks) {
            // A near miss counts too, but never before a hit.
            List<Tip> own = mark.tips(projection);
            own.forEach(tip -> tips.add(tip.grown(4, area)));
            own.forEach(tip -> tips.add(tip.grown(0, area)));
        }
        return tips;
    }

    List<Series> curves() {
        return marks.stream()
                .filter(Series.class::isInstance)
                .map(Series.class::cast)
                .filter(Series::isCurve)
                .toList();
    }

    private String readings(List<Series> curves, double atX, double atY) {
        double at = curves.stream()
                .map(curve -> curve.x[curve.indexAt(atX)])
                .min(Comparator.comparingDouble(place -> Math.abs(place - atX)))
                .orElseThrow();
        List<Series> closest = curves.stream()
                .filter(curve -> at >= curve.x[0] && at <= curve.x[curve.x.length - 1])
                .sorted(Comparator.comparingDouble(curve -> Math.abs(curve.middle(curve.indexAt(at)) - atY)))
                .limit(MOST_TIP_LINES)
                .toList();
        return Projection.named(x, at)
                + curves.stream()
                        .filter(closest::contains)
                        .map(curve -> "\n" + curve.name + ": "
                                + curve.cell(curve.indexAt(at), y).text())
                        .collect(Collectors.joining());
    }

    private static double[] range(Axis axis, double least, double most, boolean scattered, boolean rounded) {
        double low = least <= most ? least : 0;
        double high = least <= most ? most : 1;
        low = !Double.isNaN(axis.low()) ? axis.low() : axis.showsZero() ? Math.min(0, low) : low;
        high = !Double.isNaN(axis.high()) ? axis.high() : axis.showsZero() ? Math.max(0, high) : high;
        if (!Viewport.isWide(low, high)) {
            double half = Math.abs(low) < 1e-90 ? 1 : Math.abs(low) / 10;
            return new double[] {low == 0 && !scattered ? 0 : low - half, low + half};
        }
        double margin = Math.max(axis.margin(), scattered ? 0.07 : 0) * (high - low);
        double step = Axis.roundStep((high - low) / 7);
        boolean round = rounded && margin == 0;
        if (Double.isNaN(axis.low()) && (low != 0 || scattered || !axis.showsZero())) {
            low = round ? Math.floor(low / step + 1e-6) * step : low - margin;
        }
        if (Double.isNaN(axis.high())) {
            high = round ? Math.ceil(high / step - 1e-6) * step : high + margin;
        }
        return new double[] {low, high};
    }
}
