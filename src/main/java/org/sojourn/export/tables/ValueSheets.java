package org.sojourn.export.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.export.sheet.Book;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ResultTable;

/** Tables of results on a sheet, with each number in full and in a cell of its own. */
public final class ValueSheets {
    private static final Pattern REMARK = Pattern.compile(" [(±]");
    private static final Pattern EXPONENT = Pattern.compile("\\d[eE×]");
    private static final Pattern DECIMALS = Pattern.compile("\\.(\\d+)");

    /** About 450 MB while the workbook is put together. */
    private static final long MOST_CELLS = 10_000_000;

    private ValueSheets() {}

    /** One table under another. A sheet that is too large is left out, with a warning. */
    public static void add(
            Book book, String name, String note, List<ResultTable> tables, Problems problems, Progress progress) {
        long filled = tables.stream().mapToLong(table -> table.rows().size()).sum();
        long rows = filled + 4L * tables.size();
        int columns =
                tables.stream().mapToInt(table -> headers(table).size()).max().orElse(0);
        if (rows > Tab.ROWS || columns > Tab.COLUMNS || rows * columns > MOST_CELLS) {
            String size = Numbers.count(filled, "row") + " of " + Numbers.count(columns, "column");
            problems.warning(
                    Place.of(Place.Part.PROJECT),
                    "The sheet " + name + " is left out, as its " + size
                            + " are too many for a workbook. Export it as CSV.");
            return;
        }
        Map<String, Style> styles = new HashMap<>();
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
                progress.stopIfCancelled();
                write(tab, row++, table, cells, styles);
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

    private static void write(Tab tab, int row, ResultTable table, List<Cell> cells, Map<String, Style> styles) {
        int column = 0;
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            Style style = styles.computeIfAbsent(formatLike(cell), Style.PLAIN::shownAs);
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
        String shown = REMARK.split(cell.text(), 2)[0];
        if (!cell.isNumber()
                || shown.equals(Numbers.exact(cell.number()))
                || EXPONENT.matcher(shown).find()) {
            return Style.GENERAL;
        }
        Matcher decimals = DECIMALS.matcher(shown);
        String digits =
                decimals.find() ? "." + "0".repeat(Math.min(8, decimals.group(1).length())) : "";
        return shown.endsWith("%") ? "0" + digits + "%" : "#,##0" + digits;
    }
}
