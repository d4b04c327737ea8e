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
    static final int LONGEST_TEXT = 32_767;

    /** A name for some cells, known on this sheet alone if it is local. */
    record Definition(String name, String refersTo, boolean local) {}

    /** A cell with a drop-down list. */
    record Choices(int row, int column, List<String> options) {}

    /** Rows that are greyed where a formula, written for the first of them, holds. */
    record Fading(int firstRow, int lastRow, String test) {}

    private final String name;
    final List<Definition> definitions = new ArrayList<>();
    final List<Choices> choices = new ArrayList<>();
    final List<Fading> fadings = new ArrayList<>();
    private final List<List<@Nullable Content>> rows = new ArrayList<>();
    final Map<Integer, Integer> widths = new HashMap<>();
    int frozenRows;
    int frozenColumns;

    /** The message is a sentence for the user. */
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLarge(String sheet) {
            super("The sheet " + sheet + " would have more rows or columns than Excel allows.");
        }
    }

    Tab(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Whatever it says, it stays text. */
    public void text(int row, int column, String text, Style style) {
        String fitting = text.substring(0, Math.min(LONGEST_TEXT, text.length()));
        put(row, column, new Content(text.isEmpty() ? null : fitting, "", style));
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
        if (row >= ROWS || column >= COLUMNS) {
            throw new TooLarge(name);
        }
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

    public void define(String name, String refersTo, boolean local) {
        definitions.add(new Definition(name, refersTo, local));
    }

    public void offer(int row, int column, List<String> options) {
        choices.add(new Choices(row, column, options));
    }

    public void fade(int firstRow, int lastRow, String test) {
        fadings.add(new Fading(firstRow, lastRow, test));
    }

    /** A title, and under it a line on how to read the sheet. */
    public Tab headed(String title, String note) {
        text(0, 0, title, Style.TITLE);
        text(1, 0, note, Style.NOTE);
        return this;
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
}
