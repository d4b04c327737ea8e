package org.sojourn.presentation.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Labels.Side;

/** Builds a figure of bars, which lie in rows so that long names can be read, with each value or total at its end. */
public final class BarChart {
    private record Bars(String name, IntFunction<Ink> inks, List<Double> values, List<Double> errors) {
        Cell cell(int row, Axis axis) {
            return Cell.withError(values.get(row), errors.isEmpty() ? Double.NaN : errors.get(row), axis.format());
        }
    }

    private final String title;
    private final Axis categories;
    private final Axis values;
    private final List<Bars> all = new ArrayList<>();
    private String subtitle = "";
    private boolean stacked;
    private boolean upright;
    private @Nullable ResultTable table;

    /** @param kind what the names are, such as {@code Parameter}, which heads their column in the table */
    public BarChart(String title, String kind, List<String> names, Axis values) {
        this.title = title;
        this.categories = Axis.categories(kind, names);
        this.values = values.withZero();
    }

    public BarChart subtitle(String text) {
        subtitle = text;
        return this;
    }

    /** A value for each name; NaN for none. */
    public BarChart bars(String name, Ink ink, double[] amounts) {
        return bars(name, row -> ink, amounts);
    }

    /** With a colour for each name, as where the names are strategies. */
    public BarChart bars(String name, IntFunction<Ink> inks, double[] amounts) {
        all.add(new Bars(name, inks, Arrays.stream(amounts).boxed().toList(), List.of()));
        return this;
    }

    /** Gives the last bars their standard errors, unless all are NaN. */
    public BarChart errors(double[] errors) {
        if (Arrays.stream(errors).anyMatch(Double::isFinite)) {
            Bars last = all.remove(all.size() - 1);
            all.add(new Bars(
                    last.name(),
                    last.inks(),
                    last.values(),
                    Arrays.stream(errors).boxed().toList()));
        }
        return this;
    }

    /** End to end, rather than side by side. */
    public BarChart stacked() {
        stacked = true;
        return this;
    }

    /** As columns, for short names in order, such as years. */
    public BarChart upright() {
        upright = true;
        return this;
    }

    public BarChart table(ResultTable data) {
        table = data;
        return this;
    }

    public Figure figure() {
        List<String> names = categories.categories();
        boolean longLabels =
                !stacked && all.stream().anyMatch(bars -> !bars.errors().isEmpty());
        Axis roomy = values.withMargin(longLabels ? 0.4 : 0.14);
        XyChart chart =
                upright ? new XyChart(title, categories, roomy) : new XyChart(title, roomy, Axis.categories("", names));
        List<Marks.Box> boxes = new ArrayList<>();
        for (int row = 0; row < names.size(); row++) {
            addRow(chart, boxes, row);
        }
        if (all.size() > 1) {
            all.forEach(bars -> chart.key(bars.name(), bars.inks().apply(0)));
        }
        double rowHeight = stacked || all.size() == 1 ? 26 : 8 + 19 * all.size();
        return chart.subtitle(subtitle)
                .add(new Marks.Boxes(boxes))
                .leastHeight(upright ? 0 : 90 + 20 * Math.min(4, all.size() / 5) + rowHeight * names.size())
                .table(table == null ? tabulate() : table)
                .figure();
    }

    private void addRow(XyChart chart, List<Marks.Box> boxes, int row) {
        double breadth = Math.min(0.74, 0.22 * categories.categories().size());
        double thickness = stacked ? breadth : breadth / all.size();
        double gains = 0;
        double losses = 0;
        for (int i = 0; i < all.size(); i++) {
            Bars bars = all.get(i);
            double value = bars.values().get(row);
            if (!Double.isFinite(value) || (stacked && value == 0)) {
                continue;
            }
            double from = !stacked ? 0 : value < 0 ? losses : gains;
            double middle = stacked ? row : row - breadth / 2 + (i + 0.5) * thickness;
            double half = thickness * 0.45;
            String tip = categories.text(row) + "\n" + bars.name() + ": "
                    + bars.cell(row, values).text();
            Ink ink = bars.inks().apply(row);
            boxes.add(
                    upright
                            ? new Marks.Box(middle - half, middle + half, from, from + value, ink, tip)
                            : new Marks.Box(from, from + value, middle - half, middle + half, ink, tip));
            gains += Math.max(0, value);
            losses += Math.min(0, value);
            if (!stacked) {
                chart.add(note(bars.cell(row, values).text(), 0, value, middle));
            }
        }
        if (stacked) {
            chart.add(note(
                    values.text(gains + losses),
                    gains + losses < 0 ? gains : losses,
                    gains + losses < 0 ? losses : gains,
                    row));
        }
    }

    /** Past the bar's end. A bar in a row with no room there has it past its other end, or else on it. */
    private Mark note(String text, double start, double end, double middle) {
        if (upright) {
            return new Marks.Note(text, Ink.MUTED, middle, end, List.of(end < start ? Side.BELOW : Side.ABOVE));
        }
        List<Side> outward = List.of(end < start ? Side.LEFT : Side.RIGHT);
        List<Side> inward = List.of(end < start ? Side.RIGHT : Side.LEFT);
        return new Marks.Note(
                text,
                Ink.MUTED,
                List.of(
                        new Marks.Spot(end, middle, outward),
                        new Marks.Spot(start, middle, inward),
                        new Marks.Spot(end, middle, inward)));
    }

    private ResultTable tabulate() {
        ResultTable.Builder data = ResultTable.titled(title).text(categories.title());
        all.forEach(bars -> data.estimate(bars.name(), !bars.errors().isEmpty()));
        for (int row = 0; row < categories.categories().size(); row++) {
            List<Cell> cells = new ArrayList<>(List.of(categories.cell(row)));
            for (Bars bars : all) {
                cells.add(bars.cell(row, values));
            }
            data.row(cells);
        }
        return data.build();
    }
}
