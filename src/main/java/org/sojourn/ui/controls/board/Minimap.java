package org.sojourn.ui.controls.board;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseEvent;
import org.jfree.fx.FXGraphics2D;
import org.sojourn.presentation.diagram.Colours;
import org.sojourn.presentation.diagram.Pen;

/** A small map of a drawing that does not all fit its board, with the part in view marked. A press goes there. */
final class Minimap extends Canvas {
    private static final double WIDTH = 132;
    private static final double HEIGHT = 84;
    private static final double PADDING = 6;

    private Rectangle2D all = new Rectangle2D.Double();
    private double scale = 1;

    Minimap(Consumer<Point2D> goTo) {
        super(WIDTH, HEIGHT);
        setAccessibleText("Map of the whole drawing");
        setCursor(Cursor.HAND);
        addEventHandler(MouseEvent.ANY, event -> {
            if (event.isPrimaryButtonDown()) {
                goTo.accept(new Point2D.Double(
                        all.getCenterX() + (event.getX() - WIDTH / 2) / scale,
                        all.getCenterY() + (event.getY() - HEIGHT / 2) / scale));
            }
            event.consume();
        });
    }

    /** It hides while every part is at least partly in view. */
    void show(List<Rectangle2D> parts, Rectangle2D view, Colours colours) {
        setVisible(!parts.stream().allMatch(view::intersects));
        if (!isVisible()) {
            return;
        }
        all = parts.get(0).getBounds2D();
        parts.forEach(all::add);
        scale = Math.min((WIDTH - 2 * PADDING) / all.getWidth(), (HEIGHT - 2 * PADDING) / all.getHeight());
        getGraphicsContext2D().clearRect(0, 0, WIDTH, HEIGHT);
        Pen pen = new Pen(new FXGraphics2D(getGraphicsContext2D()), colours);
        Rectangle2D frame = new Rectangle2D.Double(0.5, 0.5, WIDTH - 1, HEIGHT - 1);
        pen.fill(Pen.rounded(frame, 6), colours.shaded());
        pen.line(Pen.rounded(frame, 6), colours.rule(), 1);
        parts.forEach(part -> pen.fill(shrunk(part), colours.line()));
        Rectangle2D seen = shrunk(view).createIntersection(Pen.grown(frame, -2));
        if (!seen.isEmpty()) {
            pen.fill(seen, Colours.faded(colours.accent(), 0.12));
            pen.line(seen, colours.accent(), 1);
        }
    }

    private Rectangle2D shrunk(Rectangle2D part) {
        return Pen.around(
                WIDTH / 2 + (part.getCenterX() - all.getCenterX()) * scale,
                HEIGHT / 2 + (part.getCenterY() - all.getCenterY()) * scale,
                part.getWidth() * scale,
                part.getHeight() * scale);
    }
}
