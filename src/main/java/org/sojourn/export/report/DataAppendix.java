package org.sojourn.export.report;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.export.report.document.Grid;
import org.sojourn.export.report.document.Grid.Entry;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Lists;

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
        Grid.Builder<Integer> table = Grid.of(
                data.title() + (blocks > 1 ? ", continued from left to right" : ""), Lists.of(height, row -> row));
        for (int above : Lists.of(blocks, block -> block * height)) {
            for (Column column : data.columns()) {
                table.column(
                        column.name(),
                        column.isNumeric() ? Grid.Look.NUMBER : Grid.Look.TEXT,
                        row -> Entry.of(above + row < data.rowCount() ? column.written(above + row) : ""));
            }
        }
        return table.build();
    }

    private static Grid summary(DataTable data) {
        return Grid.of("The columns of " + data.name(), data.columns())
                .formula("Column", column -> Entry.of(column.name()))
                .number("Filled", column -> Numbers.count(filled(column).count()))
                .number("Least", column -> statistic(column, DoubleStream::min))
                .number("Mean", column -> statistic(column, DoubleStream::average))
                .number("Greatest", column -> statistic(column, DoubleStream::max))
                .number(
                        "Different texts",
                        column -> column.isNumeric()
                                ? ""
                                : Numbers.count(filled(column)
                                        .mapToObj(column::written)
                                        .distinct()
                                        .count()))
                .build();
    }

    private static IntStream filled(Column column) {
        return IntStream.range(0, column.size()).filter(row -> !column.isEmpty(row));
    }

    private static String statistic(Column column, Function<DoubleStream, OptionalDouble> of) {
        OptionalDouble found = of.apply(Arrays.stream(column.numbers()).filter(number -> !Double.isNaN(number)));
        return column.isNumeric() && found.isPresent() ? Display.number(found.getAsDouble()) : "";
    }
}
