package org.sojourn.ui.controls.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.io.text.Blanks;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.sheet.SheetModel.Entry;

/** Changed copies of a table. */
final class TableEdits {
    private TableEdits() {}

    /** Grows the table to hold cells beyond its edges. */
    static DataTable withCells(DataTable table, List<Entry> cells, Locale locale) {
        List<Entry> filled =
                cells.stream().filter(cell -> !cell.text().isBlank()).toList();
        int rows = Math.max(
                table.rowCount(),
                filled.stream().mapToInt(cell -> cell.row() + 1).max().orElse(0));
        int width = filled.stream().mapToInt(cell -> cell.column() + 1).max().orElse(0);
        DataTable wide = table;
        while (wide.columns().size() < width) {
            wide = withNewColumn(wide, wide.columns().size());
        }
        Map<Integer, Map<Integer, Entry>> byColumn = new HashMap<>();
        cells.forEach(cell -> byColumn.computeIfAbsent(cell.column(), column -> new HashMap<>())
                .put(cell.row(), cell));
        Optional<DecimalMark> proven = provenMark(table, filled);
        Function<String, Optional<TypedNumber>> read =
                text -> proven.flatMap(mark -> TypedNumber.read(text, mark)).or(() -> TypedNumber.read(text, locale));
        List<Column> columns = new ArrayList<>();
        for (Column column : wide.columns()) {
            Map<Integer, Entry> typed = byColumn.getOrDefault(columns.size(), Map.of());
            columns.add(typed.isEmpty() && column.size() == rows ? column : rewritten(column, rows, typed, read));
        }
        return wide.withColumns(columns);
    }

    /** As {@link #withCells}, but a block with names over numbers that is pasted into an empty table names its columns. */
    static DataTable withBlock(DataTable table, List<Entry> cells, Locale locale) {
        List<String> names = cells.stream()
                .filter(cell -> cell.row() == 0)
                .map(cell -> Blanks.trimmed(cell.text()))
                .toList();
        Predicate<String> isNumber = text -> TypedNumber.read(text, locale).isPresent();
        boolean headed = table.rowCount() == 0
                && !names.isEmpty()
                && cells.get(0).column() == 0
                && Set.copyOf(names).size() == names.size()
                && names.stream().noneMatch(isNumber.or(String::isEmpty))
                && cells.stream().map(Entry::text).anyMatch(isNumber);
        if (!headed) {
            return withCells(table, cells, locale);
        }
        List<Column> columns = names.stream().map(Column::ofNumbers).toList();
        List<Entry> below = cells.stream()
                .filter(cell -> cell.row() > 0)
                .map(cell -> new Entry(cell.row() - 1, cell.column(), cell.text()))
                .toList();
        return withCells(table.withColumns(columns), below, locale);
    }

    static DataTable withNewColumn(DataTable table, int at) {
        double[] empty = new double[table.rowCount()];
        Arrays.fill(empty, Double.NaN);
        String name = FreeNames.avoiding(
                table.columnNames()::contains, "column_" + (table.columns().size() + 1));
        return table.withColumns(Edits.inserted(table.columns(), at, Column.ofNumbers(name, empty)));
    }

    static DataTable withNewRow(DataTable table, int at) {
        return withRows(
                table,
                IntStream.rangeClosed(0, table.rowCount())
                        .map(row -> row < at ? row : row == at ? -1 : row - 1)
                        .toArray());
    }

    static DataTable withoutRows(DataTable table, int first, int last) {
        return withRows(
                table,
                IntStream.range(0, table.rowCount())
                        .filter(row -> row < first || row > last)
                        .toArray());
    }

    /** The rows of these numbers, where -1 is an empty one. */
    private static DataTable withRows(DataTable table, int[] rows) {
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            Column.Builder cells = new Column.Builder(column.name());
            for (int row : rows) {
                if (row < 0) {
                    cells.addEmpty();
                } else {
                    cells.addCellOf(column, row);
                }
            }
            columns.add(cells.build());
        }
        return table.withColumns(columns);
    }

    /** What is typed over a number has been given a decimal point by the sheet already. */
    static boolean isNumber(List<Column> columns, int row, int column) {
        return column < columns.size()
                && row < columns.get(column).size()
                && columns.get(column).isNumber(row);
    }

    /** A pasted block with {@code 0,5} in it shows how to read its {@code 1,250}, whatever the computer's locale. */
    private static Optional<DecimalMark> provenMark(DataTable table, List<Entry> cells) {
        List<DecimalMark> proven = Arrays.stream(DecimalMark.values())
                .filter(mark -> cells.stream()
                        .anyMatch(cell -> !isNumber(table.columns(), cell.row(), cell.column())
                                && cell.text().indexOf(mark.symbol()) >= 0
                                && TypedNumber.read(cell.text(), mark).isPresent()
                                && TypedNumber.read(cell.text(), mark.other()).isEmpty()))
                .toList();
        return proven.size() == 1 ? Optional.of(proven.get(0)) : Optional.empty();
    }

    private static Column rewritten(
            Column column, int rows, Map<Integer, Entry> typed, Function<String, Optional<TypedNumber>> read) {
        Function<String, Optional<TypedNumber>> withPoint = text -> TypedNumber.read(text, DecimalMark.POINT);
        Column.Builder cells = new Column.Builder(column.name());
        for (int row = 0; row < rows; row++) {
            Entry cell = typed.get(row);
            if (row < column.size()
                    && (cell == null || (column.isText(row) && cell.text().equals(shown(column, row))))) {
                cells.addCellOf(column, row);
            } else if (cell == null) {
                cells.addEmpty();
            } else {
                add(Blanks.trimmed(cell.text()), row < column.size() && column.isNumber(row) ? withPoint : read, cells);
            }
        }
        return cells.build();
    }

    /** A text that would be read as something else, such as 007 or NA, is shown with the apostrophe that keeps it one. */
    static String shown(Column column, int row) {
        String text = column.written(row);
        boolean misread = column.isText(row)
                && !text.isEmpty()
                && (Blanks.isMissing(text)
                        || text.startsWith("'")
                        || TypedNumber.read(text, Locale.ROOT).isPresent());
        return misread ? "'" + text : text;
    }

    /** As in a spreadsheet, a leading apostrophe makes text of anything. */
    private static void add(String text, Function<String, Optional<TypedNumber>> read, Column.Builder cells) {
        if (Blanks.isMissing(text)) {
            cells.addEmpty();
        } else if (text.length() > 1 && text.startsWith("'")) {
            cells.addText(text.substring(1));
        } else {
            read.apply(text).ifPresentOrElse(number -> cells.addNumber(number.value()), () -> cells.addText(text));
        }
    }
}
