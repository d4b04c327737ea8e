package org.sojourn.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.io.text.DecimalMark;

/** Finds the header and the rows of data among titles, units, totals and notes, and says what it leaves out. */
final class LayoutFinder {
    private static final int MOST_TITLE_ROWS = 100;
    private static final int MOST_DETAIL_ROWS = 2;
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)(?:grand )?(?:totals?|sum|summe|gesamt|totaal|totale):?");

    /**
     * Where the table is in a grid, as indexes of its rows.
     *
     * @param header the row of names, or -1
     * @param rows the rows of data
     */
    record Layout(int header, List<Integer> rows) {}

    private final Grid grid;
    private final Shape shape;
    private final TableOptions options;
    private final Doubts doubts;

    LayoutFinder(Grid grid, TableOptions options, Doubts doubts) {
        this.grid = grid;
        this.shape = new Shape(grid);
        this.options = options;
        this.doubts = doubts;
    }

    Layout find() {
        Integer headerRow = options.headerRow();
        Integer firstRow = options.firstRow();
        Integer lastRow = options.lastRow();
        int limit = lastRow == null || lastRow == Integer.MAX_VALUE ? grid.rowCount() : grid.rowAt(lastRow + 1);
        int header = headerRow == null ? guessHeader(limit) : givenHeader(headerRow);
        int start = firstRow == null ? firstDataRow(header, limit) : Math.max(header + 1, grid.rowAt(firstRow));
        int end = lastRow == null ? endOfData(header, start) : limit;
        if (headerRow == null) {
            reportLeftOut(0, header < 0 ? start : header, "above the table");
        }
        if (firstRow == null && header >= 0) {
            reportLeftOut(header + 1, start, "under the column names");
        }
        List<Integer> rows = withoutRepeatedHeaders(header, start, end);
        if (lastRow == null) {
            dropTotal(rows);
            warnOfStraggler(rows);
            reportLeftOut(end, limit, "below the table");
        }
        if (rows.size() > Limits.TABLE_ROWS) {
            throw UnreadableFile.tooManyRows();
        }
        return new Layout(header, rows);
    }

    private int givenHeader(int rowNumber) {
        int row = grid.rowAt(rowNumber);
        if (rowNumber > 0 && (grid.isBlank(row) || grid.rowNumber(row) != rowNumber)) {
            doubts.error(
                    "row " + rowNumber, "This row is empty, so it cannot hold the column names.", Doubt.Remedy.ROWS);
            return -1;
        }
        return rowNumber > 0 ? row : -1;
    }

    private int guessHeader(int limit) {
        Integer firstRow = options.firstRow();
        int top = firstRow == null ? 0 : grid.rowAt(firstRow);
        int values = first(firstRow == null ? afterExportDetails(limit) : top, limit, this::isData);
        if (values == limit || !shape.hasNumericColumns()) {
            int full = first(0, limit, this::isFull);
            return full < limit ? full : first(0, limit, row -> !grid.isBlank(row)) % Math.max(1, limit);
        }
        if (namesByYear(values) && shape.namesEveryNumericColumn(values + 1)) {
            return values + 1;
        }
        int lower = last(values, shape::isHeading);
        // Years as column names look like values, under a title that looks like names
        if (lower < 0 || (firstRow == null && shape.filled(lower) < shape.filled(values) - 1 && namesByYear(values))) {
            return headerAmongValues(values);
        }
        int header = lower;
        while (header > 0 && shape.isHeading(header - 1) && isBetterHeader(header - 1, header)) {
            header--;
        }
        return header;
    }

    /** Where to look for values, past lines such as {@code Rows, 250} that stand above a header. */
    private int afterExportDetails(int limit) {
        int values = first(0, limit, this::isData);
        int unlabelled = first(values, limit, row -> isData(row) && !shape.hasWordsAmongValues(row));
        if (unlabelled > values
                && unlabelled < Math.min(limit, MOST_TITLE_ROWS)
                && shape.isSurelyHeading(unlabelled - 1)
                && last(values, shape::isHeading) < 0) {
            return unlabelled;
        }
        int next = first(values, Math.min(limit, MOST_TITLE_ROWS), this::startsAnotherTable);
        if (next >= Math.min(limit, MOST_TITLE_ROWS)) {
            return 0;
        }
        long before = IntStream.range(values, next).filter(this::isData).count();
        long after = IntStream.range(next, limit)
                .filter(this::isData)
                .limit(before + 1)
                .count();
        boolean sure = shape.isSurelyHeading(next) || last(values, shape::isHeading) < 0;
        return sure && before <= MOST_DETAIL_ROWS && after > before ? next : 0;
    }

    /** In doubt the upper row wins: the lower is then kept as data, and its words are pointed out. */
    private boolean isBetterHeader(int upper, int lower) {
        List<String> names = grid.filledCells(upper);
        boolean complete = shape.namesEveryNumericColumn(upper)
                && names.size() >= shape.filled(lower)
                && Set.copyOf(names).size() == names.size();
        boolean title = shape.typicalCells() == 1 && String.join("", names).contains(" ");
        return complete && !title && (shape.isUnits(lower) || !shape.isSurelyHeading(lower) || startsWithDigits(lower));
    }

    /** Such as {@code <5} or {@code 12 kg}: a value, if an odd one. */
    private boolean startsWithDigits(int row) {
        return IntStream.range(0, grid.size(row)).filter(shape::isNumeric).allMatch(column -> grid.text(row, column)
                .matches("[<>~≤≥#]? ?\\d.*|#.*"));
    }

    private int headerAmongValues(int row) {
        if (options.firstRow() == null && (shape.hasWordsAmongValues(row) || namesByYear(row))) {
            warn(row, "This row has numbers in it, but was taken as the column names.");
            return row;
        }
        warn(row, "No column names were found above this row, so the columns are numbered.");
        return -1;
    }

    private boolean namesByYear(int row) {
        List<String> numbers =
                grid.row(row).stream().filter(CellNumbers::isNumber).toList();
        return numbers.size() > 1 && numbers.stream().allMatch(number -> number.matches("(19|20)\\d\\d"));
    }

    private int firstDataRow(int header, int limit) {
        if (header < 0) {
            return first(
                    0, limit, row -> shape.hasValues(row) ? !shape.isMarkedAsNote(row) : !shape.hasNumericColumns());
        }
        return first(header + 1, limit, row -> !grid.isBlank(row) && !shape.isRule(row) && !shape.isRowOfUnits(row));
    }

    private int endOfData(int header, int start) {
        int end = first(start, grid.rowCount(), row -> startsAnotherTable(row) && !repeats(header, row));
        if (first(end, grid.rowCount(), this::isData) < grid.rowCount()) {
            doubts.error(
                    grid.spot(end), "A second table seems to start here. Say which rows to read.", Doubt.Remedy.ROWS);
        }

        int lastValues = Math.max(start - 1, last(end, shape.hasNumericColumns() ? this::isData : this::isFull));
        return first(lastValues + 1, end, row -> isNote(row, header));
    }

    private boolean isFull(int row) {
        return shape.filled(row) >= shape.typicalCells() && !shape.isMarkedAsNote(row);
    }

    private boolean isData(int row) {
        return shape.hasValues(row) && shape.isWide(row) && !shape.isMarkedAsNote(row);
    }

    private boolean startsAnotherTable(int row) {
        boolean parted =
                row > 0 && (grid.isBlank(row - 1) || (row > 1 && grid.isBlank(row - 2) && !shape.isWide(row - 1)));
        return parted && shape.isHeading(row) && shape.namesEveryNumericColumn(row);
    }

    private boolean isNote(int row, int header) {
        if (grid.isBlank(row)) {
            return false;
        }
        int first = shape.firstFilled(row);
        boolean prose = shape.isWords(row, first) && grid.text(row, first).contains(" ");
        boolean cutShort = grid.origin().sheet() == null && grid.size(row) < grid.size(header);
        boolean apart = grid.isBlank(row - 1) && shape.isWords(row, first) && !shape.isWide(row);
        return shape.isMarkedAsNote(row)
                || (!shape.hasValues(row) && (apart || (prose && (cutShort || shape.isNumeric(first)))))
                || (cutShort && shape.isNumeric(first) && shape.isWords(row, first));
    }

    private List<Integer> withoutRepeatedHeaders(int header, int start, int end) {
        List<Integer> rows = new ArrayList<>();
        int repeated = -1;
        for (int row = start; row < end; row++) {
            if (repeats(header, row)) {
                repeated = repeated < 0 ? row : repeated;
            } else if (!grid.isBlank(row)) {
                rows.add(row);
            }
        }
        if (repeated >= 0) {
            warn(repeated, "The column names come again here; such rows were left out.");
        }
        return rows;
    }

    private boolean repeats(int header, int row) {
        return header >= 0
                && shape.hasNumericColumns()
                && grid.text(row, 0).equals(grid.text(header, 0))
                && grid.row(row).equals(grid.row(header));
    }

    /** "Total" may also be a group like any other, as beside men and women in a table of rates. */
    private void dropTotal(List<Integer> rows) {
        if (rows.size() < 2) {
            return;
        }
        int row = rows.get(rows.size() - 1);
        int label = shape.firstFilled(row);
        boolean labelled = TOTAL.matcher(grid.text(row, label)).matches();
        boolean unlabelled = rows.size() > 2 && label > shape.firstFilled(rows.get(0)) && shape.isNumber(row, label);
        if ((labelled && shape.isNumeric(label)) || ((labelled || unlabelled) && holdsSums(rows, labelled))) {
            rows.remove(rows.size() - 1);
            warn(row, "This row holds totals, and was left out.");
        } else if (labelled) {
            warn(row, "This row is called a total but is not the sum of the others, so it was kept.");
        }
    }

    /** A line such as {@code Exported, 2024} may have the very shape of a row. */
    private void warnOfStraggler(List<Integer> rows) {
        int count = rows.size();
        if (count > 2 && rows.get(count - 2) - rows.get(0) == count - 2 && grid.isBlank(rows.get(count - 1) - 1)) {
            warn(rows.get(count - 1), "This last row stands apart from the others, but was read as data.");
        }
    }

    private boolean holdsSums(List<Integer> rows, boolean anyWillDo) {
        int total = rows.get(rows.size() - 1);
        IntPredicate isSum = column -> Arrays.stream(DecimalMark.values()).anyMatch(mark -> {
            double stated = grid.number(total, column, mark);
            double all = rows.stream()
                    .mapToDouble(row -> grid.number(row, column, mark))
                    .filter(Double::isFinite)
                    .sum();
            return stated != 0 && Math.abs(all - 2 * stated) <= 1e-4 * Math.abs(stated);
        });
        IntStream columns = IntStream.range(0, grid.size(total)).filter(column -> shape.isNumber(total, column));
        return anyWillDo ? columns.anyMatch(isSum) : columns.allMatch(isSum);
    }

    private void reportLeftOut(int from, int to, String where) {
        int[] rows = IntStream.range(from, to).filter(row -> !grid.isBlank(row)).toArray();
        if (rows.length > 0) {
            String text = Doubts.quoted(String.join(" ", grid.row(rows[0])).strip());
            String more = rows.length == 1 ? "" : " and " + Numbers.count(rows.length - 1L) + " more";
            warn(rows[0], "Left out " + where + ": " + text + more + ".");
        }
    }

    private void warn(int row, String message) {
        doubts.warning(grid.spot(row), message, Doubt.Remedy.ROWS);
    }

    /** The first row from {@code from} that passes, or {@code to}. */
    private static int first(int from, int to, IntPredicate test) {
        return IntStream.range(from, to).filter(test).findFirst().orElse(to);
    }

    /** The last row before {@code to} that passes, or -1. */
    private static int last(int to, IntPredicate test) {
        return IntStream.iterate(to - 1, row -> row >= 0, row -> row - 1)
                .filter(test)
                .findFirst()
                .orElse(-1);
    }
}
