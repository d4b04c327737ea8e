package org.sojourn.presentation.chart;

import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.chart.Labels.Side;

/** The marks that stand at one place each. */
public final class Marks {
    private Marks() {}

    /** A large dot with its name beside it. The name may be blank, and the tip then says what it is. */
    public record Point(String name, Ink ink, double x, double y, boolean hollow, String tip) implements Mark {
        @Override
        public Viewport extent() {
            return Viewport.around(new double[] {x}, new double[] {y});
        }

        @Override
        public void addTo(XYPlot plot, ChartStyle style, Viewport view) {
            double[] xs = {x};
            double[] ys = {y};
            Layers.dots(plot, xs, ys, style.ground(), 7.2);
            Layers.dots(plot, xs, ys, ink.on(style), 5.5);
            if (hollow) {
                Layers.dots(plot, xs, ys, style.ground(), 3.3);
            }
        }

        @Override
        public void reserve(Labels labels, Projection projection) {
            labels.keepClear(projection.pixelX(x), projection.pixelY(y), 5.5);
        }

        @Override
        public void label(Labels labels, Projection projection) {
            if (!name.isBlank() && projection.shows(projection.pixelX(x), projection.pixelY(y))) {
                labels.write(name, ink.legible(), true, List.of(projection.pixel(x, y)), 7, Side.AROUND);
            }
        }

        @Override
        public List<Tip> tips(Projection projection) {
            return List.of(projection.tipAt(x, y, 6, tip.isBlank() ? name : tip));
        }
    }

    /** A place for words, and the sides of it that they may stand on. */
    public record Spot(double x, double y, List<Side> sides) {}

    /** Words at the first of the spots that has room, for as long as the first is in view. */
    public record Note(String text, Ink ink, List<Spot> spots) implements Mark {
        public Note(String text, Ink ink, double x, double y, List<Side> sides) {
            this(text, ink, List.of(new Spot(x, y, sides)));
        }

        @Override
        public void label(Labels labels, Projection projection) {
            if (!projection.shows(projection.pixelX(spots.get(0).x), projection.pixelY(spots.get(0).y))) {
                return;
            }
            for (Spot spot : spots) {
                if (labels.write(text, ink, false, List.of(projection.pixel(spot.x, spot.y)), 5, spot.sides)) {
                    return;
                }
            }
        }
    }

    /** A filled rectangle between two corners: a bar, or a cell of a map. */
    public record Box(double x1, double x2, double y1, double y2, Ink ink, String tip) {
        Viewport extent() {
            return Viewport.around(new double[] {x1, x2}, new double[] {y1, y2});
        }

        Rectangle2D pixels(Projection projection) {
            Rectangle2D box = new Rectangle2D.Double();
            box.setFrameFromDiagonal(projection.pixel(x1, y1), projection.pixel(x2, y2));
            return box;
        }
    }

    /** Many boxes as one layer. */
    public record Boxes(List<Box> boxes) implements Mark {
        public Boxes {
            boxes = boxes.stream()
                    .filter(box -> Double.isFinite(box.x1 + box.x2 + box.y1 + box.y2))
                    .toList();
        }

        @Override
        public Viewport extent() {
            return boxes.stream().map(Box::extent).reduce(Viewport.NOTHING, Viewport::and);
        }

        @Override
        public void addTo(XYPlot plot, ChartStyle style, Viewport view) {
            XYIntervalSeries corners = new XYIntervalSeries("", false, true);
            for (Box box : boxes) {
                Viewport at = box.extent();
                corners.add(at.left(), at.left(), at.right(), at.bottom(), at.bottom(), at.top());
            }
            XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
            data.addSeries(corners);
            XYBarRenderer renderer = new XYBarRenderer() {
                @Override
                public Paint getItemPaint(int series, int item) {
                    return boxes.get(item).ink().on(style);
                }

                @Override
                public Paint getItemOutlinePaint(int series, int item) {
                    return getItemPaint(series, item);
                }
            };
            renderer.setUseYInterval(true);
            renderer.setShadowVisible(false);
            // An outline closes the hairlines between the cells of a map, and keeps a thin bar in sight.
            renderer.setDrawBarOutline(true);
            renderer.setBarPainter(new StandardXYBarPainter());
            Layers.add(plot, data, renderer);
        }

        @Override
        public void reserve(Labels labels, Projection projection) {
            boxes.forEach(box -> labels.notePainted(box.pixels(projection)));
        }

        @Override
        public List<Tip> tips(Projection projection) {
            return boxes.stream()
                    .filter(box -> !box.tip.isBlank())
                    .map(box -> new Tip(box.pixels(projection), box::tip))
                    .toList();
        }

        @Override
        public int size() {
            return boxes.size();
        }
    }
}
