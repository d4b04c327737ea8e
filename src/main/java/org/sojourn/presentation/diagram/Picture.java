package org.sojourn.presentation.diagram;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.sojourn.presentation.chart.Drawing;

/**
 * A diagram or a tree on a white ground, for a file or a report. It is scaled to whatever size it is painted at.
 *
 * @param notes small lines beneath it; blank ones are left out
 */
public record Picture(Rectangle2D bounds, List<String> notes, Consumer<Pen> painter) implements Drawing {
    private static final double MARGIN = 20;
    private static final double LINE = 18;
    /** A larger picture is shrunk, so that its PNG fits in memory. */
    private static final double LONGEST_SIDE = 2400;

    public Picture {
        notes = notes.stream().filter(note -> !note.isBlank()).toList();
    }

    /** The size that suits it, in points. */
    public double width() {
        return fullWidth() * shrink();
    }

    public double height() {
        return fullHeight() * shrink();
    }

    private double shrink() {
        return Math.min(1, LONGEST_SIDE / Math.max(fullWidth(), fullHeight()));
    }

    private double fullWidth() {
        return 2 * MARGIN + notes.stream().mapToDouble(Lettering.SMALL::width).reduce(bounds.getWidth(), Math::max);
    }

    private double fullHeight() {
        return 2 * MARGIN + bounds.getHeight() + LINE * notes.size() + (notes.isEmpty() ? 0 : 10);
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height) {
        Pen pen = new Pen(graphics, Colours.LIGHT);
        pen.fill(new Rectangle2D.Double(0, 0, Math.ceil(width), Math.ceil(height)), Colours.LIGHT.ground());
        double scale = Math.min(width / fullWidth(), height / fullHeight());
        graphics.translate((width - scale * fullWidth()) / 2, (height - scale * fullHeight()) / 2);
        graphics.scale(scale, scale);
        graphics.translate(MARGIN - bounds.getX(), MARGIN - bounds.getY());
        painter.accept(pen);
        for (int i = 0; i < notes.size(); i++) {
            double y = bounds.getMaxY() + 22 + LINE * i;
            pen.text(notes.get(i), Lettering.SMALL, Colours.LIGHT.muted(), bounds.getX(), y);
        }
    }
}
