package org.sojourn.export.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.export.report.document.Grid;
import org.sojourn.export.report.document.Grid.Entry;
import org.sojourn.presentation.Display;

/** The data tables: short ones in full, and long ones, which are mostly patients' records, by their columns. */
final class DataAppendix {
    private static final int MOST_CELLS = 600;
    private static final int COLUMNS_ACROSS = 8;
    private static final int ROWS_UNFOLDED = 20;

    private DataAppendix() {}

    static void write(Draft draft) {
        for (DataTable table : draft.project().tables()) {
            boolean whole = (long) table.rowCount() * table.columns().size() <= MOST_CELLS;
            draft.subheading(table.title());
            draft.text(
                    "The table " + table.name() + " has " + Numbers.count(table.rowCount(), "row") + ".",
                    whole
                            ? ""
                            : "It is too long to print, so its columns are summarised; the project file holds all of it.",
                    Words.sourceSentences(table.about()));
            draft.table(whole ? rows(table) : summary(table));
        }
    }

    /** A long, narrow table is folded into blocks that stand side by side. */
    private static Grid rows(DataTable data) {
        int blocks = data.rowCount() > ROWS_UNFOLDED
                ? Math.max(1, COLUMNS_ACROSS / data.columns().size())
                : 1;
        int height = (data.rowCount() + blocks - 1) / blocks;
        Grid.Builder table = Grid.titled(data.title() + (blocks > 1 ? ", continued from left to right" : ""));
        for (int block = 0; block < blocks; block++) {
            data.columns()
                    .forEach(column ->
                            table.column(column.name(), column.isNumeric() ? Grid.Look.NUMBER : Grid.Look.TEXT));
        }
        for (int row = 0; row < height; row++) {
            table.row(IntStream.iterate(row, next -> next + height)
                    .limit(blocks)
                    .boxed()
                    .flatMap(at -> data.columns().stream()
                            .map(column -> Entry.of(at < data.rowCount() ? column.written(at) : "")))
                    .toList());
        }
        return table.build();
    }

    private static Grid summary(DataTable data) {
        Grid.Builder table = Grid.titled("The columns of " + data.name()).formula("Column");
        Stream.of("Filled", "Least", "Mean", "Greatest", "Different texts")
                .forEach(header -> table.column(header, Grid.Look.NUMBER));
        for (Column column : data.columns()) {
            DoubleSummaryStatistics numbers = Arrays.stream(column.numbers())
                    .filter(number -> !Double.isNaN(number))
                    .summaryStatistics();
            int[] filled = IntStream.range(0, column.size())
                    .filter(row -> !column.isEmpty(row))
                    .toArray();
            DoubleFunction<Entry> figure =
                    number -> Entry.of(column.isNumeric() && filled.length > 0 ? Display.number(number) : "");
            table.row(
                    Entry.of(column.name()),
                    Entry.of(Numbers.count(filled.length)),
                    figure.apply(numbers.getMin()),
                    figure.apply(numbers.getAverage()),
                    figure.apply(numbers.getMax()),
                    Entry.of(
                            column.isNumeric()
                                    ? ""
                                    : Numbers.count(Arrays.stream(filled)
                                            .mapToObj(column::written)
                                            .distinct()
                                            .count())));
        }
        return table.build();
    }
}
