package org.sojourn.presentation.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;

/** An {@link Axis} as JFreeChart draws it: a few round numbers or names that never touch, and no line. */
final class TickAxis extends NumberAxis {
    private static final long serialVersionUID = 1;
    private static final double LINE = 12.5;

    private final transient Axis axis;
    private final double longestName;

    TickAxis(Axis axis, double low, double high, ChartStyle style, double longestName) {
        super(axis.title().isBlank() ? null : Labels.printable(axis.title()));
        this.axis = axis;
        this.longestName = longestName;
        setRange(low, high);
        setAxisLineVisible(false);
        setTickMarksVisible(false);
        setTickLabelFont(ChartStyle.font(12, false));
        setTickLabelPaint((axis.isCategorical() ? Ink.TEXT : Ink.MUTED).on(style));
        setTickLabelInsets(new RectangleInsets(7, 2, 2, 8));
        setLabelFont(ChartStyle.font(12, false));
        setLabelPaint(Ink.MUTED.on(style));
        setLabelInsets(new RectangleInsets(4, 0, 2, 6));
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
        double span = getRange().getLength();
        double pixels = Math.max(1, across ? area.getWidth() : area.getHeight()) / span;
        double step = axis.isCategorical() ? 1 : Axis.roundStep(span / (across ? 9 : 7));
        while (step < span && step * pixels < room(across, metrics, step)) {
            step = Axis.roundStep(step * 1.5);
        }
        TextAnchor anchor = across ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
        List<NumberTick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(getLowerBound() / step - 1e-9); i <= getUpperBound() / step + 1e-9; i++) {
            String label = axis.ticks().label(i * step, step);
            List<String> lines = axis.isCategorical()
                    ? Labels.lines(
                            label,
                            metrics,
                            across ? step * pixels - 6 : longestName,
                            !across && step * pixels >= 2 * LINE)
                    : List.of(label);
            // JFreeChart writes one line at a tick, so a name on two lines is two ticks.
            for (int line = 0; line < lines.size(); line++) {
                double at = i * step + (line - (lines.size() - 1) / 2.0) * LINE / pixels;
                // Rounding must not push the last tick off the axis.
                ticks.add(new NumberTick(getRange().constrain(at), lines.get(line), anchor, anchor, 0));
            }
        }
        return ticks;
    }

    /** Room is set aside before the rows' height is known, and so before it is known whether names can wrap. */
    @Override
    @SuppressWarnings("rawtypes") // As JFreeChart declares it.
    protected double findMaximumTickLabelWidth(List ticks, Graphics2D graphics, Rectangle2D area, boolean upright) {
        if (!axis.isCategorical()) {
            return super.findMaximumTickLabelWidth(ticks, graphics, area, upright);
        }
        FontMetrics metrics = graphics.getFontMetrics(getTickLabelFont());
        int widest =
                axis.categories().stream().mapToInt(metrics::stringWidth).max().orElse(0);
        return getTickLabelInsets().extendWidth(Math.min(longestName, widest));
    }

    private double room(boolean across, FontMetrics metrics, double step) {
        if (axis.isCategorical()) {
            return across ? 26 : 13;
        }
        if (!across) {
            return 26;
        }
        return 22
                + Math.max(
                        metrics.stringWidth(axis.ticks().label(Math.ceil(getLowerBound() / step) * step, step)),
                        metrics.stringWidth(axis.ticks().label(Math.floor(getUpperBound() / step) * step, step)));
    }
}
