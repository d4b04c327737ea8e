package org.sojourn.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.model.About;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.io.table.LayoutFinder.Layout;
import org.sojourn.io.text.DecimalMark;

/** Reads the table in a grid: finds its rows, names its columns, settles the decimal mark. */
final class GridReader {
    private GridReader() {}

    static TableReading read(Grid grid, String tableName, TableOptions options, Doubts doubts) {
        Layout layout = new LayoutFinder(grid, options, doubts).find();
        Map<Integer, String> names = new Headings(grid, layout, doubts).names();
        if (layout.rows().isEmpty()) {
            doubts.warning("", "The table has no rows.", Doubt.Remedy.ROWS);
        }
        options.textColumns().stream()
                .filter(name -> !names.containsValue(name))
                .sorted()
                .forEach(name ->
                        doubts.error("", Spelling.noSuch("column", name, names.values()), Doubt.Remedy.TEXT_COLUMNS));

        Map<String, ColumnReader> readers = new LinkedHashMap<>();
        Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
        names.forEach((column, name) -> {
            ColumnReader reader = new ColumnReader(grid, layout.rows(), column, name, doubts);
            readers.put(name, reader);
            proven.addAll(options.textColumns().contains(name) ? Set.of() : reader.provenMarks());
        });
        if (proven.size() > 1 && options.decimal() == null) {
            doubts.warning("", "The table has both decimal points and decimal commas.", Doubt.Remedy.DECIMAL);
        }
        List<Column> columns = new ArrayList<>();
        readers.forEach((name, reader) -> columns.add(
                options.textColumns().contains(name)
                        ? reader.asText(String::isEmpty)
                        : reader.read(options.decimal(), proven)));

        DecimalMark decimal = proven.size() == 1 && options.decimal() == null
                ? proven.iterator().next()
                : options.decimal();
        return new TableReading(
                new DataTable(tableName, About.NONE, columns),
                understood(grid, layout, options.withDecimal(decimal)),
                doubts.toList());
    }

    private static TableOptions understood(Grid grid, Layout layout, TableOptions options) {
        List<Integer> rows = layout.rows();
        return options.withSheet(grid.origin().sheet())
                .withEncoding(grid.origin().encoding())
                .withSeparator(grid.origin().separator())
                .withRows(
                        layout.header() < 0 ? 0 : grid.rowNumber(layout.header()),
                        rows.isEmpty() ? null : grid.rowNumber(rows.get(0)),
                        rows.isEmpty() ? null : grid.rowNumber(rows.get(rows.size() - 1)));
    }
}
