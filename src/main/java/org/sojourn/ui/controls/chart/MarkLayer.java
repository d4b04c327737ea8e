package org.sojourn.ui.controls.chart;

import java.awt.Graphics2D;
import javafx.scene.image.Image;
import org.jfree.chart.fx.ChartCanvas;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.chart.Drawing;
import org.sojourn.presentation.chart.Mark;
import org.sojourn.presentation.chart.Pictures;
import org.sojourn.presentation.chart.PlotPainter;
import org.sojourn.presentation.chart.Projection;

/** Draws a chart's marks. Where there are many, as in a cloud of draws, they are a picture made in the background. */
final class MarkLayer {
    private static final int MOST_ON_FX_THREAD = 1500;

    /** All that a picture depends on. */
    private record Order(PlotPainter painter, Projection at, double width, double height, double scale) {}

    private record Picture(Order order, Image image) {}

    private final ChartCanvas canvas;
    private final Latest drawing;
    private @Nullable Order ordered;
    private @Nullable Picture picture;

    MarkLayer(ChartCanvas canvas, Latest drawing) {
        this.canvas = canvas;
        this.drawing = drawing;
    }

    void paint(Graphics2D graphics, PlotPainter painter, Projection at, double scale) {
        if (painter.plot().marks().stream().mapToInt(Mark::size).sum() <= MOST_ON_FX_THREAD) {
            picture = null;
            ordered = null;
            painter.paintMarks(graphics, at.area());
            return;
        }
        Order order = new Order(painter, at, Math.ceil(canvas.getWidth()), Math.ceil(canvas.getHeight()), scale);
        if (!order.equals(ordered)) {
            ordered = order;
            drawing.run(() -> draw(order), drawn -> {
                picture = drawn;
                canvas.draw();
            });
        }
        // Until the new picture comes, the last is stretched to the axes, if they still measure the same things.
        if (picture != null && picture.order.at.y().title().equals(at.y().title())) {
            Projection was = picture.order.at;
            double left = at.pixelX(was.valueX(0));
            double top = at.pixelY(was.valueY(0));
            double right = at.pixelX(was.valueX(picture.image.getWidth() / picture.order.scale));
            double bottom = at.pixelY(was.valueY(picture.image.getHeight() / picture.order.scale));
            graphics.setClip(at.area());
            canvas.getGraphicsContext2D().drawImage(picture.image, left, top, right - left, bottom - top);
            graphics.setClip(null);
        }
    }

    private static Picture draw(Order order) {
        Drawing marks = (graphics, width, height) -> order.painter.paintMarks(graphics, order.at.area());
        return new Picture(order, Saving.toFx(Pictures.image(marks, order.width, order.height, order.scale)));
    }
}
