package org.sojourn.export.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** One sheet of a {@link Book}. Cells may be filled in any order; rows and columns count from 0. */
public final class Tab {
    public static final int ROWS = 1_048_576;
    public static final int COLUMNS = 16_384;
    private static final int LONGEST_TEXT = 32_767;

    private final String name;
    private final List<List<@Nullable Content>> rows = new ArrayList<>();
    private final Map<Integer, Integer> widths = new HashMap<>();
    private int frozenRows;
    private int frozenColumns;

    Tab(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Whatever it says, it stays text. */
    public void text(int row, int column, String text, Style style) {
        put(
                row,
                column,
                new Content(
                        text.isEmpty() ? null : text.substring(0, Math.min(LONGEST_TEXT, text.length())), "", style));
    }

    /** A number that is not finite leaves the cell empty. */
    public void number(int row, int column, double number, Style style) {
        put(row, column, new Content(Double.isFinite(number) ? number : null, "", style));
    }

    public void headers(int row, int column, List<String> headers) {
        for (int i = 0; i < headers.size(); i++) {
            text(row, column + i, headers.get(i), Style.HEADER);
        }
    }

    public void put(int row, int column, Content content) {
        while (rows.size() <= row) {
            rows.add(new ArrayList<>());
        }
        List<@Nullable Content> cells = rows.get(row);
        while (cells.size() <= column) {
            cells.add(null);
        }
        cells.set(column, content);
    }

    public @Nullable Content at(int row, int column) {
        return row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : null;
    }

    /** Keeps so many rows and columns in view. */
    public void freeze(int rows, int columns) {
        frozenRows = rows;
        frozenColumns = columns;
    }

    /** In characters. Without it a column is as wide as its content. */
    public void width(int column, int characters) {
        widths.put(column, characters);
    }

    public int rowCount() {
        return rows.size();
    }

    public int columnCount(int row) {
        return rows.get(row).size();
    }

    /** Such as {@code B}. */
    public static String letters(int column) {
        return CellReference.convertNumToColString(column);
    }

    /** What a formula on another sheet puts before one of this sheet's cells. */
    public String prefix() {
        return "'" + name + "'!";
    }

    Map<Integer, Integer> widths() {
        return widths;
    }

    int frozenRows() {
        return frozenRows;
    }

    int frozenColumns() {
        return frozenColumns;
    }
}
