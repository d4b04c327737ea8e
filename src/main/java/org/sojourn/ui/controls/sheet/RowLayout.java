package org.sojourn.ui.controls.sheet;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * How tall a sheet's rows are, and where they lie. Only rows near the view are ever measured, so the sheet's position is
 * counted in rows, not pixels: 2.5 is half way down the third.
 */
final class RowLayout {
    static final double LEAST = 30;
    /** Rows further than this below the first in view, and all above it, are taken to be one line tall. */
    private static final int NEAR = 100;

    private final IntToDoubleFunction measure;
    private final Map<Integer, Double> heights = new HashMap<>();
    private int count;

    RowLayout(IntToDoubleFunction measure) {
        this.measure = measure;
    }

    void reset(int count) {
        this.count = count;
        heights.clear();
    }

    int count() {
        return count;
    }

    double height(int row) {
        return row < 0 || row >= count ? LEAST : heights.computeIfAbsent(row, measure::applyAsDouble);
    }

    /** The position so many pixels further down. */
    double moved(double position, double pixels) {
        int row = (int) position;
        double into = (position - row) * height(row) + pixels;
        while (into < 0 && row > 0) {
            into += height(--row);
        }
        while (into >= height(row) && row < count) {
            into -= height(row++);
        }
        return row + Math.max(0, into) / height(row);
    }

    /** The position at which a row is the last in view. */
    double ending(int row, double seen) {
        return moved(row + 1, -seen);
    }

    /** From the top of the view. */
    double top(int row, double position) {
        int first = (int) position;
        int near = Math.max(first, Math.min(row, first + NEAR));
        double top = -Math.rint((position - first) * height(first));
        for (int above = first; above < near; above++) {
            top += height(above);
        }
        return top + (row - near) * LEAST;
    }

    /** May lie outside the rows. */
    int at(double y, double position) {
        int row = (int) position;
        double into = y - top(row, position);
        while (into >= height(row)) {
            into -= height(row++);
        }
        return into < 0 ? row + (int) Math.floor(into / LEAST) : row;
    }
}
