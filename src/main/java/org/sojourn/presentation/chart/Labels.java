package org.sojourn.presentation.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;

/** Writes the words on a drawn chart, so that none covers another or leaves the picture. */
public final class Labels {
    static final double LINE = 15;
    static final double END_GAP = 10;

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

        /** Every side, the best for a name first. */
        static final List<Side> AROUND =
                List.of(BELOW_RIGHT, ABOVE_LEFT, ABOVE_RIGHT, BELOW_LEFT, RIGHT, LEFT, ABOVE, BELOW);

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
    private final Rectangle2D room;
    private final List<Rectangle2D> taken = new ArrayList<>();
    private final List<Rectangle2D> painted = new ArrayList<>();
    private final List<Line2D> drawn = new ArrayList<>();

    Labels(Graphics2D graphics, ChartStyle style, Rectangle2D area) {
        this.graphics = graphics;
        this.style = style;
        // Words may stand a little over the top and the right, where nothing else is written.
        this.room = new Rectangle2D.Double(area.getX(), area.getY() - 10, area.getWidth() + 24, area.getHeight() + 17);
        this.area = area;
    }

    void keepClear(double x, double y, double radius) {
        taken.add(new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    /** Words that fall on this get a backing. */
    void notePainted(Rectangle2D box) {
        painted.add(box);
    }

    /** Words go where they cross the fewest of these lines and dots. */
    void avoid(double x1, double y1, double x2, double y2) {
        if (Double.isFinite(x1 + y1 + x2 + y2)) {
            drawn.add(new Line2D.Double(x1, y1, x2, y2));
        }
    }

    /**
     * Beside one of the points, on the clearest side that has room. With none it is left out: the tooltip and the table
     * still have it. Says whether it was written.
     */
    boolean write(String text, Ink ink, boolean bold, List<Point2D> points, double gap, List<Side> sides) {
        Font font = ChartStyle.font(12, bold);
        FontMetrics metrics = graphics.getFontMetrics(font);
        String shown = shortened(text, metrics, Math.max(140, area.getWidth() * 0.45));
        double width = metrics.stringWidth(shown);
        Optional<Rectangle2D.Double> clearest = points.stream()
                .flatMap(at -> sides.stream()
                        .map(side -> new Rectangle2D.Double(
                                at.getX() - width / 2 + side.across * (width / 2 + gap),
                                at.getY() - 6.5 + side.down * (6.5 + (side.across == 0 ? gap : 0.6 * gap)),
                                width,
                                13)))
                .filter(box -> room.contains(box) && taken.stream().noneMatch(box::intersects))
                .min(Comparator.<Rectangle2D>comparingLong(this::crossings)
                        .thenComparingLong(box -> crossings(around(box))));
        clearest.ifPresent(box -> {
            taken.add(box);
            if (crossings(box) > 0 || painted.stream().anyMatch(box::intersects)) {
                graphics.setColor(Ink.of(style.ground().getRGB()).on(style, 0.9));
                graphics.fill(new RoundRectangle2D.Double(box.getX() - 2, box.getY() - 1, width + 4, 15, 4, 4));
            }
            draw(shown, font, ink, box.getX(), box.getCenterY());
        });
        return clearest.isPresent();
    }

    /** Words that all but touch a line would be read as its name. */
    private static Rectangle2D around(Rectangle2D box) {
        return new Rectangle2D.Double(box.getX() - 4, box.getY() - 3, box.getWidth() + 8, box.getHeight() + 6);
    }

    private long crossings(Rectangle2D box) {
        return drawn.stream().filter(box::intersectsLine).count();
    }

    /** In the margin to the right, moved apart where lines end close together. */
    void writeEnds(List<End> ends, double width, boolean mayWrap) {
        List<End> sorted =
                ends.stream().sorted(Comparator.comparingDouble(End::pixelY)).toList();
        Font font = ChartStyle.font(12, true);
        FontMetrics metrics = graphics.getFontMetrics(font);

        List<List<String>> names = sorted.stream()
                .map(end -> lines(end.name(), metrics, width - END_GAP, mayWrap))
                .toList();
        double[] top = new double[sorted.size()];
        for (int i = 0; i < top.length; i++) {
            top[i] = Math.max(
                    sorted.get(i).pixelY() - LINE * names.get(i).size() / 2,
                    i == 0
                            ? area.getMinY() - 8
                            : top[i - 1] + LINE * names.get(i - 1).size());
        }
        for (int i = top.length - 1; i >= 0; i--) {
            End end = sorted.get(i);
            double height = LINE * names.get(i).size();
            top[i] = Math.min(top[i], (i == top.length - 1 ? area.getMaxY() + 4 : top[i + 1]) - height);
            if (Math.abs(top[i] + height / 2 - end.pixelY()) > height / 2
                    && area.contains(area.getCenterX(), end.pixelY())) {
                graphics.setColor(end.ink().on(style));
                graphics.setStroke(new BasicStroke(0.8f));
                graphics.draw(
                        new Line2D.Double(area.getMaxX() + 1, end.pixelY(), area.getMaxX() + 7, top[i] + height / 2));
            }
            for (int line = 0; line < names.get(i).size(); line++) {
                draw(
                        names.get(i).get(line),
                        font,
                        end.ink().legible(),
                        area.getMaxX() + 9,
                        top[i] + LINE * (line + 0.5));
            }
        }
    }

    /** Whether it can be written whole in that width, on one line or two. */
    static boolean fits(String text, FontMetrics metrics, double width, boolean mayWrap) {
        return String.join(" ", lines(text, metrics, width, mayWrap)).equals(printable(text));
    }

    /** One line, or two if it may wrap and is too wide. What is still too wide is shortened. */
    static List<String> lines(String text, FontMetrics metrics, double width, boolean mayWrap) {
        int space = mayWrap && metrics.stringWidth(text) > width ? text.lastIndexOf(' ') : -1;
        while (space > 0 && metrics.stringWidth(text.substring(0, space)) > width) {
            space = text.lastIndexOf(' ', space - 1);
        }
        return space <= 0
                ? List.of(shortened(text, metrics, width))
                : List.of(printable(text.substring(0, space)), shortened(text.substring(space + 1), metrics, width));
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
            int tail = keep * 2 / 5;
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
