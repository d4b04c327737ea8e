package org.sojourn.presentation.chart;

import java.awt.Graphics2D;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;

/**
 * A chart with its titles and its data, or the reason why there is nothing to draw.
 *
 * @param plot null just when there is a {@code gap}
 * @param leastHeight what a chart of many rows needs to stay legible; else 0
 */
public record Figure(
        String title, String subtitle, @Nullable Plot plot, ResultTable table, @Nullable Gap gap, double leastHeight) {
    public static final Figure NONE = missing("", "", "");

    /** Why there is no chart, and what would give one. */
    public record Gap(String why, String whatToAdd) {}

    public static Figure missing(String title, String why, String whatToAdd) {
        return new Figure(title, "", null, ResultTable.EMPTY, new Gap(why, whatToAdd), 0);
    }

    /** With its titles, for {@link Pictures}. */
    public Drawing drawing(ChartStyle style) {
        return plot == null
                ? (graphics, width, height) -> paintGap(graphics, style, width, height)
                : drawing(style, plot.whole());
    }

    /** A part of the chart, with its titles. */
    public Drawing drawing(ChartStyle style, Viewport view) {
        Plot shown = plot;
        return shown == null
                ? drawing(style)
                : (graphics, width, height) ->
                        new PlotPainter(shown, style, view).paint(graphics, width, height, title, subtitle);
    }

    /** A good height for a {@link #drawing} of this width. */
    public double heightFor(double width) {
        return leastHeight > 0 ? leastHeight + 70 : Math.rint(width * 0.56);
    }

    private void paintGap(Graphics2D graphics, ChartStyle style, double width, double height) {
        graphics.setColor(style.ground());
        graphics.fillRect(0, 0, (int) Math.ceil(width), (int) Math.ceil(height));
        graphics.setFont(ChartStyle.font(13, false));
        graphics.setColor(Ink.MUTED.on(style));
        graphics.drawString(Labels.printable(title + (gap == null ? "" : ": " + gap.why())), 14, 28);
    }
}
