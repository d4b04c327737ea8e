package org.sojourn.presentation.chart;

import java.awt.BasicStroke;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.sojourn.core.model.Edits;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;

/** Draws a {@link Plot} with JFreeChart, in Sojourn's style. */
public record PlotPainter(Plot plot, ChartStyle style, Viewport view) {
    private static final double MARGIN = 28;
    private static final double KEY_ROOM = 32;
    private static final int MOST_KEYS = 26;

    /** All of it, as for a page. */
    Projection paint(Graphics2D graphics, double width, double height, String title, String subtitle) {
        Rectangle2D bounds = new Rectangle2D.Double(0, 0, width, height);
        return paint(graphics, bounds, title, subtitle, at -> paintMarks(graphics, at.area()));
    }

    /** The lines, dots and boxes alone. */
    public void paintMarks(Graphics2D graphics, Rectangle2D area) {
        XYPlot layers = axes(0, 0);
        plot.marks().forEach(mark -> mark.addTo(layers, style, view));
        Shape clip = graphics.getClip();
        graphics.clip(area);
        for (int layer = 0; layer < layers.getDatasetCount(); layer++) {
            layers.render(graphics, area, layer, null, null);
        }
        graphics.setClip(clip);
    }

    /** The titles, legend and axes, then whatever {@code marks} draws between the axes, then the labels. */
    public Projection paint(
            Graphics2D graphics, Rectangle2D bounds, String title, String subtitle, Consumer<Projection> marks) {
        double width = bounds.getWidth();
        double height = bounds.getHeight();
        List<Series> named =
                plot.curves().stream().filter(curve -> !curve.keys().isEmpty()).toList();
        FontMetrics bold = graphics.getFontMetrics(ChartStyle.font(12, true));
        int longest = named.stream()
                .mapToInt(curve -> bold.stringWidth(curve.name))
                .max()
                .orElse(0);
        double forNames = Math.max(MARGIN, Math.min(width * 0.24, longest + Labels.END_GAP + 2));
        boolean mayWrap = 2 * Labels.LINE * named.size() < height - 80;
        boolean atEnds = plot.legend().isEmpty()
                && named.size() > 1
                && named.size() * Labels.LINE < height - 80
                && named.stream().allMatch(curve -> Labels.fits(curve.name, bold, forNames - Labels.END_GAP, mayWrap))
                && !endTogether(named);
        List<Mark.Key> legend = plot.legend().isEmpty() && named.size() > 1 && !atEnds
                ? named.stream().flatMap(curve -> curve.keys().stream()).toList()
                : plot.legend();
        double margin = atEnds ? forNames : MARGIN;

        JFreeChart chart = new JFreeChart(null, null, axes(width, margin), false);
        RenderingHints hints = new RenderingHints(null);
        hints.add(graphics.getRenderingHints());
        chart.setRenderingHints(hints);
        chart.setBackgroundPaint(style.ground());
        chart.setPadding(title.isEmpty() ? RectangleInsets.ZERO_INSETS : new RectangleInsets(12, 14, 10, 8));
        addTitle(chart, title, 15, true);
        addTitle(chart, subtitle, 12, false);
        addLegend(chart, legend, graphics.getFontMetrics(ChartStyle.font(12, false)), width, height);
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        chart.draw(graphics, bounds, info);

        Projection projection =
                new Projection(plot.x(), plot.y(), view, info.getPlotInfo().getDataArea());
        marks.accept(projection);
        Labels labels = new Labels(graphics, style, projection.area());
        plot.marks().forEach(mark -> mark.reserve(labels, projection));
        if (hasUprightBaseline()) {
            labels.avoid(projection.pixelX(0), bounds.getMinY(), projection.pixelX(0), bounds.getMaxY());
        }
        if (!plot.y().isCategorical()) {
            labels.avoid(0, projection.pixelY(0), width, projection.pixelY(0));
        }
        plot.marks().stream().filter(mark -> !(mark instanceof Guide)).forEach(mark -> mark.label(labels, projection));
        plot.marks().stream().filter(Guide.class::isInstance).forEach(mark -> mark.label(labels, projection));
        if (atEnds) {
            labels.writeEnds(named.stream().map(curve -> end(curve, projection)).toList(), margin, mayWrap);
        }
        return projection;
    }

    private boolean hasUprightBaseline() {
        return !plot.x().isCategorical() && (view.left() < 0 || plot.y().isCategorical());
    }

    /** Names at the ends cannot tell apart several lines that have run into one. */
    private boolean endTogether(List<Series> curves) {
        double[] ends = curves.stream()
                .mapToDouble(curve -> curve.middle(curve.indexAt(view.right())))
                .sorted()
                .toArray();
        return IntStream.range(3, ends.length)
                .anyMatch(i -> ends[i] - ends[i - 3] < 0.02 * (view.top() - view.bottom()));
    }

    private Labels.End end(Series curve, Projection projection) {
        int last = curve.indexAt(view.right());
        while (last > 0 && !Double.isFinite(curve.middle(last))) {
            last--;
        }
        double pixelY = projection.pixelY(curve.middle(last));
        return new Labels.End(
                curve.name,
                curve.ink,
                Double.isFinite(pixelY) ? pixelY : projection.area().getMaxY());
    }

    private XYPlot axes(double width, double margin) {
        TickAxis across = new TickAxis(plot.x(), view.left(), view.right(), style, width);
        TickAxis up = new TickAxis(plot.y(), view.bottom(), view.top(), style, width * 0.36);
        up.setInverted(plot.y().isCategorical());
        XYPlot layers = new XYPlot(new DefaultXYDataset(), across, up, new XYLineAndShapeRenderer());
        layers.setBackgroundPaint(null);
        layers.setOutlineVisible(false);
        layers.setInsets(new RectangleInsets(10, 1, 1, margin));
        layers.setAxisOffset(new RectangleInsets(0, 5, 0, 0));
        layers.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        layers.setDomainGridlinesVisible(plot.y().isCategorical());
        layers.setRangeGridlinesVisible(!plot.y().isCategorical());
        BasicStroke hairline = new BasicStroke(1);
        layers.setDomainGridlinePaint(style.grid());
        layers.setDomainGridlineStroke(hairline);
        layers.setRangeGridlinePaint(style.grid());
        layers.setRangeGridlineStroke(hairline);
        if (!plot.y().isCategorical()) {
            layers.addRangeMarker(new ValueMarker(0, style.baseline(), hairline), Layer.BACKGROUND);
        }
        if (hasUprightBaseline()) {
            layers.addDomainMarker(new ValueMarker(0, style.baseline(), hairline), Layer.BACKGROUND);
        }
        return layers;
    }

    private void addTitle(JFreeChart chart, String text, int size, boolean bold) {
        if (!text.isBlank()) {
            TextTitle title = new TextTitle(Labels.printable(text), ChartStyle.font(size, bold));
            title.setPaint((bold ? Ink.TEXT : Ink.MUTED).on(style));
            title.setHorizontalAlignment(HorizontalAlignment.LEFT);
            title.setTextAlignment(HorizontalAlignment.LEFT);
            title.setPadding(0, 0, 4, 0);
            chart.addSubtitle(title);
        }
    }

    private void addLegend(JFreeChart chart, List<Mark.Key> keys, FontMetrics metrics, double width, double height) {
        if (keys.isEmpty()) {
            return;
        }
        // Long names give way, rather than the chart.
        int rows = height < 360 ? 3 : 4;
        boolean fits = keys.stream()
                        .mapToDouble(key -> metrics.stringWidth(key.name()) + KEY_ROOM)
                        .sum()
                < (rows - 1) * width;
        double longest = fits
                ? width - 2 * KEY_ROOM
                : Math.max(70, (width - KEY_ROOM) / Math.ceil((double) keys.size() / rows) - KEY_ROOM);
        Shape swatch = new RoundRectangle2D.Double(-5, -5, 10, 10, 4, 4);
        LegendItemCollection items = new LegendItemCollection();
        List<Mark.Key> listed = keys;
        if (keys.size() > MOST_KEYS) {
            Mark.Key rest = new Mark.Key(
                    keys.size() - MOST_KEYS + 1 + " more", Ink.of(style.ground().getRGB()));
            listed = Edits.added(keys.subList(0, MOST_KEYS - 1), rest);
        }
        for (Mark.Key key : listed) {
            String name = Labels.shortened(key.name(), metrics, longest);
            items.add(new LegendItem(name, null, null, null, swatch, key.ink().on(style)));
        }
        LegendTitle legend = new LegendTitle(() -> items);
        legend.setPosition(RectangleEdge.TOP);
        legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
        legend.setFrame(BlockBorder.NONE);
        legend.setItemFont(ChartStyle.font(12, false));
        legend.setItemPaint(Ink.TEXT.on(style));
        legend.setItemLabelPadding(new RectangleInsets(2, 3, 2, 14));
        chart.addSubtitle(legend);
    }
}
