package org.sojourn.presentation.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.sojourn.core.model.problem.Problem;

/** The few strokes that diagrams and trees are drawn with. */
public record Pen(Graphics2D graphics, Colours colours) {
    public Pen {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    public void line(Shape shape, Color colour, double width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    public void dashes(Shape shape, Color colour, double width) {
        graphics.setColor(colour);
        graphics.setStroke(
                new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 3}, 0));
        graphics.draw(shape);
    }

    /** Text that starts at x, with its middle at y. */
    public void text(String text, Lettering lettering, Color colour, double x, double y) {
        if (!text.isEmpty()) {
            graphics.setColor(colour);
            graphics.setFont(lettering.font());
            graphics.drawString(
                    text, (float) x, (float) (y + 0.36 * lettering.font().getSize()));
        }
    }

    public void centredText(String text, Lettering lettering, Color colour, double x, double y) {
        text(text, lettering, colour, x - lettering.width(text) / 2, y);
    }

    /** The mark of a problem. */
    public void badge(Problem.Severity severity, double x, double y) {
        fill(circle(x, y, 9), colours.of(severity));
        centredText("!", Lettering.TITLE, colours.ground(), x, y);
    }

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public static Shape rounded(Rectangle2D box, double radius) {
        return new RoundRectangle2D.Double(
                box.getX(), box.getY(), box.getWidth(), box.getHeight(), 2 * radius, 2 * radius);
    }

    public static Rectangle2D grown(Rectangle2D box, double margin) {
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    public static Rectangle2D around(double x, double y, double width, double height) {
        return new Rectangle2D.Double(x - width / 2, y - height / 2, width, height);
    }
}
