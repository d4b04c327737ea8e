package org.sojourn.ui.controls.sheet;

import java.util.stream.IntStream;

/** A block of cells, from the current one, which takes what is typed, to the far corner. */
public record Selection(int row, int column, int farRow, int farColumn) {
    public static Selection of(int row, int column) {
        return new Selection(row, column, row, column);
    }

    public int top() {
        return Math.min(row, farRow);
    }

    public int bottom() {
        return Math.max(row, farRow);
    }

    public int left() {
        return Math.min(column, farColumn);
    }

    public int right() {
        return Math.max(column, farColumn);
    }

    public int height() {
        return bottom() - top() + 1;
    }

    public int width() {
        return right() - left() + 1;
    }

    public IntStream rows() {
        return IntStream.rangeClosed(top(), bottom());
    }

    public boolean contains(int r, int c) {
        return r >= top() && r <= bottom() && c >= left() && c <= right();
    }

    Selection reaching(int r, int c) {
        return new Selection(row, column, r, c);
    }

    Selection within(int rows, int columns) {
        return new Selection(clamp(row, rows), clamp(column, columns), clamp(farRow, rows), clamp(farColumn, columns));
    }

    private static int clamp(int index, int count) {
        return Math.max(0, Math.min(index, count - 1));
    }
}
