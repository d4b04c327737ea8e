package org.sojourn.io.table;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.io.text.Blanks;
import org.sojourn.io.text.DecimalMark;

/**
 * The cells of a sheet or a text file, trimmed but not yet understood. Rows may differ in length, and outside them every
 * cell is empty. All share one string, so that a million rows take little more memory than their file.
 */
public final class Grid {
    /** Room for titles, notes and a few empty rows around a table of the most rows. */
    private static final int MOST_ROWS = 2 * Limits.TABLE_ROWS + 1000;

    private static final int MOST_COLUMNS = 16_384;

    private final Origin origin;
    private final String characters;
    private final int[] cellEnds;
    private final int[] rowEnds;
    private final int[] rowNumbers;
    private final BitSet numbers;
    private final List<Integer> merges;
    private final int width;

    /** Where the cells come from: a sheet of a workbook, or text. What does not apply is null. */
    public record Origin(@Nullable String sheet, @Nullable Charset encoding, @Nullable Separator separator) {}

    private Grid(Builder builder, Origin origin) {
        this.origin = origin;
        characters = builder.characters.toString();
        cellEnds = builder.cellEnds.build().toArray();
        rowEnds = builder.rowEnds.build().toArray();
        rowNumbers = builder.rowNumbers.build().toArray();
        numbers = builder.numbers;
        merges = List.copyOf(builder.merges);
        width = IntStream.range(0, rowEnds.length).map(this::size).max().orElse(0);
    }

    public Origin origin() {
        return origin;
    }

    public int rowCount() {
        return rowEnds.length;
    }

    public int width() {
        return width;
    }

    /** How many cells a row has, empty ones included. */
    public int size(int row) {
        return row < 0 || row >= rowEnds.length ? 0 : rowEnds[row] - start(rowEnds, row);
    }

    /** A spreadsheet's number comes with a decimal point and all its digits, its date as {@code 2024-01-31}. */
    public String text(int row, int column) {
        if (column < 0 || column >= size(row)) {
            return "";
        }
        int cell = start(rowEnds, row) + column;
        return characters.substring(start(cellEnds, cell), cellEnds[cell]);
    }

    public List<String> row(int row) {
        return IntStream.range(0, size(row))
                .mapToObj(column -> text(row, column))
                .toList();
    }

    /** Whether a spreadsheet holds the cell as a number, so that no decimal mark is in question. */
    public boolean isStoredNumber(int row, int column) {
        return column < size(row) && numbers.get(start(rowEnds, row) + column);
    }

    /** The cell's number, or NaN if it is none under that mark. */
    public double number(int row, int column, DecimalMark mark) {
        return CellNumbers.read(text(row, column), isStoredNumber(row, column) ? DecimalMark.POINT : mark);
    }

    public boolean isBlank(int row) {
        return size(row) == 0 || start(cellEnds, start(rowEnds, row)) == cellEnds[rowEnds[row] - 1];
    }

    /** The rows that are not blank, from the top. */
    public IntStream filledRows() {
        return IntStream.range(0, rowCount()).filter(row -> !isBlank(row));
    }

    /** A row's cells that are not empty. */
    public List<String> filledCells(int row) {
        return row(row).stream().filter(cell -> !cell.isEmpty()).toList();
    }

    /** The row or line as the user's program numbers it. */
    public int rowNumber(int row) {
        return rowNumbers[row];
    }

    /** A row as messages name it: {@code line 7} or {@code sheet Costs, row 7}. */
    public String spot(int row) {
        return (origin.sheet() == null ? "line " : "sheet " + origin.sheet() + ", row ") + rowNumber(row);
    }

    /** The first row whose number is at least this; {@link #rowCount} if there is none. */
    int rowAt(int rowNumber) {
        int found = Arrays.binarySearch(rowNumbers, rowNumber);
        return found >= 0 ? found : -found - 1;
    }

    /** The first row, as the sheet numbers it, of each range of cells that is merged down a column. */
    List<Integer> merges() {
        return merges;
    }

    private static int start(int[] ends, int index) {
        return index == 0 ? 0 : ends[index - 1];
    }

    /** Collects cells row by row, and throws {@link UnreadableFile} as soon as there are too many. */
    static final class Builder {
        private final StringBuilder characters = new StringBuilder();
        private final IntStream.Builder cellEnds = IntStream.builder();
        private final IntStream.Builder rowEnds = IntStream.builder();
        private final IntStream.Builder rowNumbers = IntStream.builder();
        private final BitSet numbers = new BitSet();
        private final List<Integer> merges = new ArrayList<>();
        private int cells;
        private int column;
        private int rows;
        private int lastRowNumber;

        void text(String text) {
            characters.append(Normalizer.normalize(Blanks.trimmed(text), Normalizer.Form.NFC));
            cellEnds.add(characters.length());
            cells++;
            if (++column > MOST_COLUMNS) {
                throw new UnreadableFile("A row has more than " + Numbers.count(MOST_COLUMNS) + " cells.");
            }
            if (characters.length() + (long) cells > Limits.FILE_BYTES) {
                throw new UnreadableFile(
                        "The cells come to more than the limit of " + (Limits.FILE_BYTES >> 20) + " MB.");
            }
        }

        void number(double number) {
            numbers.set(cells);
            text(Numbers.exact(number));
        }

        void skipToColumn(int next) {
            while (column < next) {
                text("");
            }
        }

        /** Rows that a sheet leaves out become one empty row. */
        void skipToRow(int rowNumber) {
            if (rowNumber > lastRowNumber + 1) {
                endRow(lastRowNumber + 1);
            }
        }

        void endRow(int rowNumber) {
            if (++rows > MOST_ROWS) {
                throw UnreadableFile.tooManyRows();
            }
            rowEnds.add(cells);
            rowNumbers.add(rowNumber);
            lastRowNumber = rowNumber;
            column = 0;
        }

        void merged(int firstRow, int lastRow) {
            if (lastRow > firstRow) {
                merges.add(firstRow);
            }
        }

        Grid build(Origin origin) {
            return new Grid(this, origin);
        }
    }
}
