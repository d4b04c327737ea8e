package org.sojourn.presentation.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Series.Look;

/**
 * Builds a figure of lines, areas, clouds and other marks, each drawn over those before it. Several lines are named at
 * their ends. The table is made from the named series unless one is given.
 */
public final class XyChart {
    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Mark.Key> legend = new ArrayList<>();
    private String subtitle = "";
    private @Nullable ResultTable table;
    private double @Nullable [] stackTop;
    private double leastHeight;

    public XyChart(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    public XyChart subtitle(String text) {
        subtitle = text;
        return this;
    }

    public XyChart line(String name, Ink ink, double[] xs, double[] ys) {
        return series(name, ink, Look.LINE, xs, ys);
    }

    /** A dashed or thin line, steps, or a cloud of dots. Thin a cloud to a few thousand first. */
    public XyChart series(String name, Ink ink, Look look, double[] xs, double[] ys) {
        return add(new Series(name, ink, look, xs, ys, null));
    }

    /** A pale strip between two curves, such as a confidence interval. */
    public XyChart band(String name, Ink ink, double[] xs, double[] low, double[] high) {
        return add(new Series(name, ink, Look.BAND, xs, high, low));
    }

    /** An area stacked on those before it, which must have the same x. */
    public XyChart area(String name, Ink ink, double[] xs, double[] ys) {
        double[] floor = stackTop == null ? new double[xs.length] : stackTop;
        double[] top = new double[xs.length];
        Arrays.setAll(top, i -> floor[i] + ys[i]);
        stackTop = top;
        return add(new Series(name, ink, Look.AREA, xs, top, floor));
    }

    /** Gives the last line or area its standard errors, if there are any. A line also gets a band. */
    public XyChart errors(Optional<double[]> errors) {
        if (errors.isPresent() && marks.get(marks.size() - 1) instanceof Series last) {
            marks.set(marks.size() - 1, last.withErrors(errors.get()));
            if (last.look != Look.AREA) {
                marks.add(marks.size() - 1, last.band(errors.get()));
            }
        }
        return this;
    }

    /** A large dot with its name beside it. */
    public XyChart point(String name, Ink ink, double atX, double atY) {
        return add(new Marks.Point(name, ink, atX, atY, false, ""));
    }

    /** A {@link Guide}, or one of the {@link Marks}. */
    public XyChart add(Mark mark) {
        marks.add(mark);
        return this;
    }

    /** Adds to a legend above the chart, which then stands in for the names at the ends of lines. */
    public XyChart key(String name, Ink ink) {
        legend.add(new Mark.Key(name, ink));
        return this;
    }

    /** Puts every series so far in the legend. */
    public XyChart legend() {
        marks.forEach(mark -> legend.addAll(mark.keys()));
        return this;
    }

    public XyChart table(ResultTable data) {
        table = data;
        return this;
    }

    /** For a chart of many rows: the window scrolls rather than draw it lower than this. */
    public XyChart leastHeight(double height) {
        leastHeight = height;
        return this;
    }

    public Figure figure() {
        Plot plot = new Plot(x, y, List.copyOf(marks), List.copyOf(legend));
        return new Figure(title, subtitle, plot, table == null ? tabulate() : table, null, leastHeight);
    }

    private ResultTable tabulate() {
        List<Series> all = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Series series && !series.name.isBlank()) {
                all.add(series);
            } else if (mark instanceof Marks.Point point && !point.name().isBlank()) {
                double[] at = {point.x()};
                all.add(new Series(point.name(), point.ink(), Look.DOTS, at, new double[] {point.y()}, null));
            }
        }
        boolean shareX = !all.isEmpty()
                && all.stream().allMatch(series -> series.isCurve() && Arrays.equals(series.x, all.get(0).x));
        return shareX ? sideBySide(all) : oneBelowAnother(all);
    }

    private ResultTable sideBySide(List<Series> all) {
        ResultTable.Builder data = ResultTable.titled(title).number(x.title());
        for (Series series : all) {
            if (series.look == Look.BAND) {
                data.numberWith(series.name, List.of(series.name + ", upper"));
            } else {
                data.estimate(series.name, series.hasErrors());
            }
        }
        return data.build(all.get(0).x.length, row -> {
            List<Cell> cells = new ArrayList<>(List.of(x.cell(all.get(0).x[row])));
            all.forEach(series -> cells.add(series.cell(row, y)));
            return cells;
        });
    }

    private ResultTable oneBelowAnother(List<Series> all) {
        boolean bands = all.stream().anyMatch(series -> series.look == Look.BAND);
        return ResultTable.titled(title)
                .text("Series")
                .number(x.title())
                .numberWith(y.title().isBlank() ? "Value" : y.title(), bands ? List.of("Upper") : List.of())
                .build(all.stream().mapToInt(series -> series.x.length).sum(), row -> {
                    int which = 0;
                    int index = row;
                    while (index >= all.get(which).x.length) {
                        index -= all.get(which++).x.length;
                    }
                    Series series = all.get(which);
                    return List.of(
                            Cell.of(series.name).withDot(series.ink), x.cell(series.x[index]), series.cell(index, y));
                });
    }
}
