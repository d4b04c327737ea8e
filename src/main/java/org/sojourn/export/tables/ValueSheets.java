package org.sojourn.export.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.chart.Cell;
import org.sojourn.chart.Display;
import org.sojourn.chart.ResultTable;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.export.sheet.Book;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;

/** Tables of results on a sheet, with each number in full and in a cell of its own. */
public final class ValueSheets {
    private static final Pattern DECIMALS = Pattern.compile("\\.(\\d+)");

    private ValueSheets() {}

    /** One table under another. A sheet that Excel could not hold is left out, with a warning. */
    public static void add(Book book, String name, String note, List<ResultTable> tables, Problems problems) {
        if (tables.stream().mapToLong(table -> table.rows().size() + 4L).sum() > Tab.ROWS
                || tables.stream().anyMatch(table -> headers(table).size() > Tab.COLUMNS)) {
            problems.warning(
                    Place.of(Place.Part.PROJECT),
                    "The sheet " + name + " is left out, as it is larger than Excel allows. Export it as CSV.");
            return;
        }
        Tab tab = book.add(name);
        int row = 0;
        if (!note.isEmpty()) {
            tab.text(row, 0, note, Style.NOTICE);
            row += 2;
        }
        if (tables.size() == 1) {
            tab.freeze(row + 2, 1);
        }
        for (ResultTable table : tables) {
            tab.text(row++, 0, table.title(), Style.SECTION);
            tab.headers(row++, 0, headers(table));
            for (List<Cell> cells : table.rows()) {
                write(tab, row++, table, cells);
            }
            row++;
        }
    }

    private static List<String> headers(ResultTable table) {
        return table.headings().stream()
                .flatMap(heading -> Stream.concat(
                        Stream.of(heading.text().replace(" (95% interval)", "")), heading.extras().stream()))
                .toList();
    }

    private static void write(Tab tab, int row, ResultTable table, List<Cell> cells) {
        int column = 0;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Style style = Style.PLAIN.shownAs(formatLike(cell));
            if (Double.isFinite(cell.number())) {
                tab.number(row, column, cell.number(), style);
            } else if (!cell.text().equals(Display.NONE)) {
                tab.text(row, column, cell.text(), table.headings().get(i).numeric() ? Style.FIGURE : Style.PLAIN);
            }
            for (int extra = 0; extra < cell.extras().size(); extra++) {
                tab.number(row, column + 1 + extra, cell.extras().get(extra), style);
            }
            column += 1 + table.headings().get(i).extras().size();
        }
    }

    /** As many decimals as the window shows. */
    private static String formatLike(Cell cell) {
        String shown = cell.text().split(" [(±]", 2)[0];
        if (!cell.isNumber() || shown.equals(Numbers.exact(cell.number())) || shown.matches(".*\\d[eE×].*")) {
            return Style.GENERAL;
        }
        Matcher decimals = DECIMALS.matcher(shown);
        String digits =
                decimals.find() ? "." + "0".repeat(Math.min(8, decimals.group(1).length())) : "";
        return shown.endsWith("%") ? "0" + digits + "%" : "#,##0" + digits;
    }
}
