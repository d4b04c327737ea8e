package org.sojourn.ui.controls.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How wide a sheet's columns are, given what is in them and the room that there is, and where they lie. */
final class ColumnLayout {
    private static final double NARROWEST = 40;
    /** A longer word is split, unless the width would otherwise be left over. */
    private static final double WIDEST = 240;
    /** A formula as short as {@code 0.8 * base} is misread in two lines, so it is the last to wrap. */
    private static final double SHORT = 100;

    /**
     * What the cells of a column ask for.
     *
     * @param least the width that splits no word
     * @param easy the width that takes few lines
     * @param full the width that wraps nothing
     */
    record Need(double least, double easy, double full) {
        Need and(Need other) {
            return new Need(Math.max(least, other.least), Math.max(easy, other.easy), Math.max(full, other.full));
        }
    }

    private final Map<Integer, Double> dragged = new HashMap<>();
    private double[] starts = {0};
    private int frozen;

    /** Wraps cells rather than scroll; but where it must scroll anyway, all but the essential columns are of an easy width. */
    void fit(List<SheetColumn> columns, List<Need> needs, int frozenColumns, double available) {
        int count = columns.size();
        frozen = Math.min(frozenColumns, count);
        double[] widths = IntStream.range(0, count)
                .mapToDouble(i -> Math.max(
                        columns.get(i).width(), Math.min(WIDEST, needs.get(i).least())))
                .toArray();
        if (Arrays.stream(widths).sum() > available) {
            int essential =
                    (int) columns.stream().takeWhile(SheetColumn::essential).count();
            double[] inView = Arrays.copyOf(widths, essential);
            spread(inView, lacking(inView, needs, need -> need.easy() <= SHORT ? need.easy() : 0), available, 1);
            spread(inView, lacking(inView, needs, Need::easy), available, 1);
            Arrays.setAll(
                    widths,
                    i -> i < essential
                            ? inView[i]
                            : Math.max(widths[i], needs.get(i).easy()));
        }
        dragged.forEach((column, width) -> {
            if (column < count) {
                widths[column] = width;
            }
        });
        share(widths, lacking(widths, needs, Need::easy), available, 1);
        share(widths, lacking(widths, needs, Need::full), available, 1);
        share(widths, columns.stream().mapToDouble(SheetColumn::stretch).toArray(), available, available);
        starts = new double[count + 1];
        double end = 0;
        for (int i = 0; i < count; i++) {
            end += widths[i];
            starts[i + 1] = Math.floor(end + 1e-6);
        }
    }

    private static double[] lacking(double[] widths, List<Need> needs, ToDoubleFunction<Need> wanted) {
        return IntStream.range(0, widths.length)
                .mapToDouble(i -> Math.max(0, wanted.applyAsDouble(needs.get(i)) - widths[i]))
                .toArray();
    }

    /** Among the columns that have not been dragged. */
    private void share(double[] widths, double[] shares, double available, double most) {
        Arrays.setAll(shares, i -> dragged.containsKey(i) ? 0 : shares[i]);
        spread(widths, shares, available, most);
    }

    /** Hands out the spare width in proportion, up to {@code most} for each share. */
    private static void spread(double[] widths, double[] shares, double available, double most) {
        double all = Arrays.stream(shares).sum();
        double spare = Math.max(0, available - Arrays.stream(widths).sum());
        double each = all > 0 ? Math.min(most, spare / all) : 0;
        Arrays.setAll(widths, i -> widths[i] + each * shares[i]);
    }

    void setWidth(int column, double width) {
        dragged.put(column, Math.max(NARROWEST, width));
    }

    int count() {
        return starts.length - 1;
    }

    int frozen() {
        return frozen;
    }

    double frozenWidth() {
        return starts[frozen];
    }

    double total() {
        return starts[count()];
    }

    double width(int column) {
        return starts[column + 1] - starts[column];
    }

    double left(int column, double scrolled) {
        return starts[column] - (column < frozen ? 0 : scrolled);
    }

    /** Scrolled on to the next column's edge: half of 15,000 hidden on the left would read as 5,000. */
    double toEdge(double scrolled, double available) {
        int column = columnAt(frozenWidth(), scrolled);
        boolean stays = count() == 0
                || left(column, scrolled) >= frozenWidth()
                || column == count() - 1
                || width(column) > available - frozenWidth();
        return stays ? scrolled : starts[column + 1] - frozenWidth();
    }

    /** The nearest column, for a point outside them all. */
    int columnAt(double x, double scrolled) {
        int found = Arrays.binarySearch(starts, x < frozenWidth() ? x : x + scrolled);
        return Math.max(0, Math.min(count() - 1, found >= 0 ? found : -found - 2));
    }
}
