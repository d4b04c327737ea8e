package org.sojourn.ui.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where a sheet's columns lie, given its width and how far it is scrolled. */
final class Geometry {
    static final double ROW = 30;
    private static final double NARROWEST = 40;

    private final Map<Integer, Double> dragged = new HashMap<>();
    private double[] starts = {0};
    private int frozen;

    void measure(SheetModel model, double available) {
        List<SheetColumn> columns = model.columns();
        frozen = Math.min(model.frozenColumns(), columns.size());
        double least = 0;
        double shares = 0;
        for (int i = 0; i < columns.size(); i++) {
            least += dragged.getOrDefault(i, columns.get(i).width());
            shares += dragged.containsKey(i) ? 0 : columns.get(i).stretch();
        }
        double each = shares > 0 ? Math.max(0, available - least) / shares : 0;
        starts = new double[columns.size() + 1];
        for (int i = 0; i < columns.size(); i++) {
            starts[i + 1] = starts[i]
                    + Math.floor(dragged.getOrDefault(
                            i, columns.get(i).width() + each * columns.get(i).stretch()));
        }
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
