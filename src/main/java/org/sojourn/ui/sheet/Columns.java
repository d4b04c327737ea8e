package org.sojourn.ui.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** How wide a sheet's columns are, given what is in them and the room that there is, and where they lie. */
final class Columns {
    private static final double NARROWEST = 40;
    /** What is longer than this wraps, unless the width would otherwise be left over. */
    private static final double WIDEST = 240;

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

    /** Wraps cells rather than scroll; but where it must scroll anyway, the columns are of an easy width. */
    void fit(List<SheetColumn> columns, List<Need> needs, int frozenColumns, double available) {
        int count = columns.size();
        frozen = Math.min(frozenColumns, count);
        double[] widths = IntStream.range(0, count)
                .mapToDouble(i -> Math.max(
                        columns.get(i).width(), Math.min(WIDEST, needs.get(i).least())))
                .toArray();
        if (Arrays.stream(widths).sum() > available) {
            Arrays.setAll(
                    widths,
                    i -> Math.max(widths[i], Math.min(WIDEST, needs.get(i).easy())));
        }
        dragged.forEach((column, width) -> {
            if (column < count) {
                widths[column] = width;
            }
        });
        double[] lacking = IntStream.range(0, count)
                .mapToDouble(i -> Math.max(0, needs.get(i).full() - widths[i]))
                .toArray();
        share(widths, lacking, available, 1);
        share(widths, columns.stream().mapToDouble(SheetColumn::stretch).toArray(), available, available);
        starts = new double[count + 1];
        for (int i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + Math.floor(widths[i]);
        }
    }

    /** Hands out the spare width in proportion, up to {@code most} for each share. */
    private void share(double[] widths, double[] shares, double available, double most) {
        Arrays.setAll(shares, i -> dragged.containsKey(i) ? 0 : shares[i]);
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

    /** The nearest column, for a point outside them all. */
    int columnAt(double x, double scrolled) {
        int found = Arrays.binarySearch(starts, x < frozenWidth() ? x : x + scrolled);
        return Math.max(0, Math.min(count() - 1, found >= 0 ? found : -found - 2));
    }
}
