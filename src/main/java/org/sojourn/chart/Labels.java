package org.sojourn.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Writes the words on a drawn chart, so that none covers another or leaves the picture. */
public final class Labels {
    static final double LINE = 15;

    /** Where words stand beside their point. */
    public enum Side {
        RIGHT(1, 0),
        LEFT(-1, 0),
        ABOVE(0, -1),
        BELOW(0, 1),
        ABOVE_RIGHT(1, -1),
        BELOW_RIGHT(1, 1),
        ABOVE_LEFT(-1, -1),
        BELOW_LEFT(-1, 1),
        ON(0, 0);

        private final int across;
        private final int down;

        Side(int across, int down) {
            this.across = across;
            this.down = down;
        }
    }

    /** The name of a line, and the height at which the line leaves the chart. */
    record End(String name, Ink ink, double pixelY) {}

    private final Graphics2D graphics;
    private final ChartStyle style;
    private final Rectangle2D area;
    private final List<Rectangle2D> taken = new ArrayList<>();

    Labels(Graphics2D graphics, ChartStyle style, Rectangle2D area) {
        this.graphics = graphics;
        this.style = style;
        this.area = area;
    }

    void keepClear(double x, double y, double radius) {
        taken.add(new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    /** On the first side that has room. With none it is left out: the tooltip and the table still have it. */
    void write(String text, Ink ink, boolean bold, double x, double y, double gap, List<Side> sides) {
        Font font = ChartStyle.font(12, bold);
        FontMetrics metrics = graphics.getFontMetrics(font);
        String shown = shortened(text, metrics, Math.max(140, area.getWidth() * 0.45));
        double width = metrics.stringWidth(shown);
        for (Side side : sides) {
            Rectangle2D box = new Rectangle2D.Double(
                    x - width / 2 + side.across * (width / 2 + gap), y - 6.5 + side.down * (6.5 + gap), width, 13);
            if (area.contains(box) && taken.stream().noneMatch(box::intersects)) {
                taken.add(box);
                draw(shown, font, ink, box.getX(), box.getCenterY());
                return;
            }
        }
    }

    /** In the margin to the right, moved apart where lines end close together. */
    void writeEnds(List<End> ends, double width) {
        List<End> sorted =
                ends.stream().sorted(Comparator.comparingDouble(End::pixelY)).toList();
        double[] y = new double[sorted.size()];
        for (int i = 0; i < y.length; i++) {
            y[i] = Math.max(sorted.get(i).pixelY(), i == 0 ? area.getMinY() : y[i - 1] + LINE);
        }
        Font font = ChartStyle.font(12, true);
        for (int i = y.length - 1; i >= 0; i--) {
            y[i] = Math.min(y[i], i == y.length - 1 ? area.getMaxY() - 3 : y[i + 1] - LINE);
            End end = sorted.get(i);
            if (Math.abs(y[i] - end.pixelY()) > 6 && end.pixelY() >= area.getMinY() && end.pixelY() <= area.getMaxY()) {
                graphics.setColor(end.ink().on(style));
                graphics.setStroke(new BasicStroke(0.8f));
                graphics.draw(new Line2D.Double(area.getMaxX() + 1, end.pixelY(), area.getMaxX() + 7, y[i]));
            }
            draw(
                    shortened(end.name(), graphics.getFontMetrics(font), width - 10),
                    font,
                    end.ink().legible(),
                    area.getMaxX() + 9,
                    y[i]);
        }
    }

    private void draw(String text, Font font, Ink ink, double left, double middle) {
        graphics.setFont(font);
        graphics.setColor(ink.on(style));
        graphics.drawString(text, (float) left, (float) (middle + 4.3));
    }

    /** Cuts from the middle, as long names tend to differ at their ends. */
    static String shortened(String text, FontMetrics metrics, double width) {
        String shown = printable(text);
        int[] letters = shown.codePoints().toArray();
        for (int keep = Math.min(200, letters.length - 1); keep > 0 && metrics.stringWidth(shown) > width; keep--) {
            int tail = keep / 3;
            shown = new String(letters, 0, keep - tail).stripTrailing() + "…"
                    + new String(letters, letters.length - tail, tail).stripLeading();
        }
        return shown;
    }

    /** Control characters would make an SVG file unreadable. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
