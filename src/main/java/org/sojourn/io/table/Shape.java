package org.sojourn.io.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.io.text.Blanks;

/** What a grid's typical row looks like, and how each row compares with it. */
final class Shape {
    private static final int SAMPLE_ROWS = 1000;
    private static final Pattern NOTE = Pattern.compile(
            "(?iu)(?:(?:data )?sources?|(?:foot)?notes?|quelle|fuente|fonte|bron|nb)(?: \\d+)?\\s*[:.].*"
                    + "|(?:foot)?notes|copyright .*|[*†‡©].*|#[ #].*|```.*",
            Pattern.DOTALL);
    private static final Pattern UNIT = Pattern.compile("(?iu)[(\\[].*[)\\]]|[-–%]|\\p{Sc}|units?|GBP|EUR|USD"
            + "|(?:year|month|week|day|hour)s?|yrs?|min|[mµk]?[gml](?:/\\w+)?|cm|mmHg|°[CF]|per .*");

    private final Grid grid;
    private final int typicalCells;
    private final BitSet numeric = new BitSet();

    Shape(Grid grid) {
        this.grid = grid;
        int[] sample = grid.filledRows().limit(SAMPLE_ROWS).toArray();
        // Weighted by their cells, so that many short notes do not outvote a few rows
        long[] cellsByCount = new long[grid.width() + 1];
        Arrays.stream(sample).map(this::filled).forEach(count -> cellsByCount[count] += (long) count * count);
        typicalCells = IntStream.range(0, cellsByCount.length)
                .reduce((a, b) -> cellsByCount[b] >= cellsByCount[a] ? b : a)
                .orElse(0);
        int[] withNumbers = Arrays.stream(sample)
                .filter(row -> isWide(row) && numbers(row) > 0)
                .toArray();
        for (int column = 0; column < grid.width(); column++) {
            int balance = 0;
            for (int row : withNumbers) {
                balance += isNumber(row, column) ? 1 : isWords(row, column) ? -1 : 0;
            }
            numeric.set(column, balance > 0);
        }
    }

    boolean isNumeric(int column) {
        return numeric.get(column);
    }

    boolean hasNumericColumns() {
        return !numeric.isEmpty();
    }

    int typicalCells() {
        return typicalCells;
    }

    int filled(int row) {
        return count(row, column -> !grid.text(row, column).isEmpty());
    }

    int numbers(int row) {
        return count(row, column -> isNumber(row, column));
    }

    /** Whether it has enough cells to be a header or a typical row, rather than a title. */
    boolean isWide(int row) {
        int filled = filled(row);
        return filled >= Math.min(2, typicalCells) && 2 * filled >= typicalCells && filled > 0;
    }

    boolean hasValues(int row) {
        return numeric.stream().anyMatch(column -> isNumber(row, column));
    }

    /** Whether it has words where the rows have numbers, and no numbers there. */
    boolean isHeading(int row) {
        // R and pandas leave the column of row numbers unnamed
        boolean wide = isWide(row) || (grid.size(row) == typicalCells && firstFilled(row) > 0);
        return !hasValues(row) && wide && hasWordsAmongValues(row) && !isMarkedAsNote(row) && !isRule(row);
    }

    /** One word among numbers may be an odd value; several different ones, and no number, are names. */
    boolean isSurelyHeading(int row) {
        Stream<String> names = numeric.stream().mapToObj(column -> grid.text(row, column));
        return namesEveryNumericColumn(row) && names.distinct().count() > 1;
    }

    /** The dashes under a header in Markdown or a database's output. */
    boolean isRule(int row) {
        return grid.row(row).stream().allMatch(cell -> cell.matches("|[:+]?[-=]{3}[-=:+]*")) && !grid.isBlank(row);
    }

    boolean hasWordsAmongValues(int row) {
        return numeric.stream().anyMatch(column -> isWords(row, column));
    }

    boolean namesEveryNumericColumn(int row) {
        return numeric.stream().allMatch(column -> isWords(row, column));
    }

    boolean isUnits(int row) {
        return 2 * count(row, column -> UNIT.matcher(grid.text(row, column)).matches()) > filled(row);
    }

    /** A column without a unit often has a dash, so dashes alone count too. */
    boolean isRowOfUnits(int row) {
        return !hasValues(row)
                && isUnits(row)
                && (hasWordsAmongValues(row)
                        || (typicalCells > 1 && String.join("", grid.row(row)).equals("-".repeat(typicalCells))));
    }

    boolean isMarkedAsNote(int row) {
        int first = firstFilled(row);
        // A row may well be called "* other" or "Source: trial", but then it is full and has its values
        return NOTE.matcher(grid.text(row, first)).matches()
                && (isNumeric(first)
                        || filled(row) < typicalCells
                        || !hasValues(row)
                        || grid.text(row, first).contains(":"));
    }

    int firstFilled(int row) {
        return IntStream.range(0, grid.size(row))
                .filter(column -> !grid.text(row, column).isEmpty())
                .findFirst()
                .orElse(0);
    }

    boolean isWords(int row, int column) {
        String text = grid.text(row, column);
        return !Blanks.isMissing(text) && !ColumnReader.isPlaceholder(text) && !isNumber(row, column);
    }

    boolean isNumber(int row, int column) {
        return CellNumbers.isNumber(grid.text(row, column));
    }

    private int count(int row, IntPredicate test) {
        return (int) IntStream.range(0, grid.size(row)).filter(test).count();
    }
}
