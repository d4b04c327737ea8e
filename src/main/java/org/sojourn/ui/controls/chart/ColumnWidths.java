package org.sojourn.ui.controls.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.ResultTable;

/**
 * How wide a table's columns must be for nothing to be cut short, with its cells written in one of three ways.
 *
 * @param columns what each would like, and the least that it can do with
 */
record ColumnWidths(Wrapping wrapping, List<Width> columns) {
    /** What parts words from the numbers to their left, beyond the padding. It is in the stylesheet too. */
    private static final double GUTTER = 10;

    private static final double PADDING = 21;
    private static final double DOT = 18;
    private static final double DIGIT = 9;
    private static final double MOST_WORDS = 240;
    private static final double MOST_HEADER = 160;
    private static final int MEASURED_ROWS = 60;
    private static final int SHORT_RANGE = 8;

    /** From the widest table to the narrowest. */
    enum Wrapping {
        NONE,
        WORDS,
        WORDS_AND_NUMBERS;

        String written(Cell cell) {
            return this == WORDS_AND_NUMBERS && cell.isNumber()
                    ? cell.text().replaceFirst(cell.text().length() > SHORT_RANGE ? " (?=± |\\(|to )" : " (?=± )", "\n")
                    : cell.text();
        }
    }

    record Width(double wanted, double least) {
        double slack() {
            return wanted - least;
        }
    }

    /** One for each way of wrapping that makes the table narrower than the one before. */
    static List<ColumnWidths> of(ResultTable table) {
        int count = table.rows().size();
        int measured = Math.min(count, MEASURED_ROWS);
        List<List<Cell>> sample = IntStream.range(0, measured)
                .mapToObj(i -> table.rows().get((int) ((long) i * (count - 1) / Math.max(1, measured - 1))))
                .toList();
        List<ColumnWidths> ways = new ArrayList<>();
        for (Wrapping wrapping : Wrapping.values()) {
            ColumnWidths way = new ColumnWidths(
                    wrapping,
                    IntStream.range(0, table.headings().size())
                            .mapToObj(column -> measure(table, sample, column, wrapping))
                            .toList());
            if (ways.isEmpty() || way.least() < ways.get(ways.size() - 1).least()) {
                ways.add(way);
            }
        }
        return ways;
    }

    static boolean followsNumbers(ResultTable table, int column) {
        return column > 0
                && !table.headings().get(column).numeric()
                && table.headings().get(column - 1).numeric();
    }

    double least() {
        return columns.stream().mapToDouble(Width::least).sum();
    }

    /** Spare room is shared out. A lack is taken first from the column that can give most, so that few wrap. */
    double[] within(double room) {
        double spare = room - columns.stream().mapToDouble(Width::wanted).sum();
        double[] shared = columns.stream()
                .mapToDouble(width -> width.wanted() + Math.max(0, spare) / columns.size())
                .toArray();
        double lack = Math.max(0, -spare);
        for (int column : IntStream.range(0, shared.length)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        column -> -columns.get(column).slack()))
                .toList()) {
            double given = Math.min(lack, columns.get(column).slack());
            shared[column] -= given;
            lack -= given;
        }
        return Arrays.stream(shared).map(Math::floor).toArray();
    }

    private static Width measure(ResultTable table, List<List<Cell>> sample, int column, Wrapping wrapping) {
        ResultTable.Heading heading = table.headings().get(column);
        List<Cell> cells = sample.stream().map(row -> row.get(column)).toList();
        double whole = widest(cells, wrapping::written);
        double least = heading.numeric() || wrapping == Wrapping.NONE
                ? whole
                : Math.min(MOST_WORDS, widest(cells, cell -> halved(cell.text())));
        // A row that was not measured may have a sign or a digit more.
        double around = PADDING
                + (followsNumbers(table, column) ? GUTTER : 0)
                + (sample.size() < table.rows().size() ? DIGIT : 0);
        return new Width(
                around + Math.max(whole, widthOf(heading.text(), 12, true)),
                around + Math.max(least, Math.min(MOST_HEADER, widthOf(halved(heading.text()), 12, true))));
    }

    /** Only the few with the most letters in a line are measured, as a table may have many columns, and so each digit counts as the widest. */
    private static double widest(List<Cell> cells, Function<Cell, String> written) {
        return cells.stream()
                .sorted(Comparator.comparingInt(cell -> -longestLine(written.apply(cell)) - (cell.strong() ? 2 : 0)))
                .limit(6)
                .mapToDouble(cell -> widthOf(written.apply(cell).replaceAll("[0-9]", "0"), 13, cell.strong())
                        + (cell.dot() == null ? 0 : DOT))
                .max()
                .orElse(0);
    }

    /** On two lines, broken at the space nearest its middle. */
    private static String halved(String text) {
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at - text.length())))
                .map(at -> text.substring(0, at) + "\n" + text.substring(at + 1))
                .orElse(text);
    }

    private static int longestLine(String text) {
        return text.lines().mapToInt(String::length).max().orElse(0);
    }

    private static double widthOf(String words, double size, boolean bold) {
        Text text = new Text(words);
        text.setFont(
                Font.font(ChartStyle.font(12, false).getFamily(), bold ? FontWeight.BOLD : FontWeight.NORMAL, size));
        return text.getLayoutBounds().getWidth();
    }
}
