package org.sojourn.presentation.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** Adds data to a JFreeChart plot, each layer over those before it. */
final class Layers {
    private Layers() {}

    static void add(XYPlot plot, XYDataset data, XYItemRenderer renderer) {
        int index = plot.getDatasetCount();
        plot.setDataset(index, data);
        plot.setRenderer(index, renderer);
    }

    static void line(XYPlot plot, double[] x, double[] y, Color colour, double width, boolean dashed) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDataBoundsIncludesVisibleSeriesOnly(false);
        renderer.setSeriesPaint(0, colour);
        float[] dashes = dashed ? new float[] {5, 4} : null;
        renderer.setSeriesStroke(
                0, new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        add(plot, points(x, y), renderer);
    }

    static void dots(XYPlot plot, double[] x, double[] y, Color colour, double radius) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setDrawOutlines(false);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
        add(plot, points(x, y), renderer);
    }

    private static XYDataset points(double[] x, double[] y) {
        double[] finite = y.clone();
        for (int i = 0; i < finite.length; i++) {
            finite[i] = Double.isFinite(x[i]) && Double.isFinite(y[i]) ? y[i] : Double.NaN;
        }
        DefaultXYDataset data = new DefaultXYDataset();
        data.addSeries("", new double[][] {x, finite});
        return data;
    }
}
