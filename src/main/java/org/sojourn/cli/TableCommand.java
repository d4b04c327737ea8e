package org.sojourn.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.io.lifetable.LifeTables;
import org.sojourn.io.table.Doubt;
import org.sojourn.io.table.Separator;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;
import org.sojourn.io.table.TableReading;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.presentation.Lists;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sojourn table}: what the Data tables page would make of a file. */
@CommandLine.Command(description = "Show how a CSV, TSV, text or Excel file is read.")
final class TableCommand extends Command<DataTable> {
    private static final int ROWS_SHOWN = 250;

    @Parameters(paramLabel = "FILE", description = "The table.")
    Path file = Path.of("");

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
    @Nullable
    String sheet;

    @Option(names = "--life-table", description = "Read an ONS, NCHS, WHO or HMD life table as age, sex and yearly qx.")
    boolean lifeTable;

    @Option(names = "--period", paramLabel = "YEARS", description = "The life table's period, where it has several.")
    @Nullable
    String period;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1250.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            description = "comma, semicolon, tab, bar, space, padding or none.")
    @Nullable
    String separator;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    @Nullable
    String decimal;

    @Option(names = "--header-row", paramLabel = "N", description = "The row of column names; 0 for none.")
    @Nullable
    Integer headerRow;

    @Option(names = "--first-row", paramLabel = "N", description = "The first row of data.")
    @Nullable
    Integer firstRow;

    @Option(names = "--last-row", paramLabel = "N", description = "The last row of data.")
    @Nullable
    Integer lastRow;

    @Option(names = "--text", paramLabel = "COLUMN", description = "Keep a column as written. May be repeated.")
    List<String> textColumns = new ArrayList<>();

    @Override
    Optional<DataTable> execute(Problems problems) {
        TableOptions options = options();
        return problems.take(TableFile.open(file))
                .flatMap(open -> lifeTable ? lifeTable(open, options, problems) : table(open, options, problems));
    }

    private TableOptions options() {
        boolean choosesCells =
                Stream.of(headerRow, firstRow, lastRow).anyMatch(Objects::nonNull) || !textColumns.isEmpty();
        if (lifeTable ? choosesCells : period != null) {
            throw wrongUsage(
                    lifeTable ? "--life-table finds its rows and columns itself." : "--period goes with --life-table.");
        }
        if (Stream.of(headerRow, firstRow, lastRow).anyMatch(row -> row != null && row < 0)) {
            throw wrongUsage("A row's number cannot be negative.");
        }
        return new TableOptions(
                sheet,
                encoding,
                choice("--separator", separator, Separator.class),
                choice("--decimal", decimal, DecimalMark.class),
                headerRow,
                firstRow,
                lastRow,
                Set.copyOf(textColumns));
    }

    private <E extends Enum<E> & Keyed> @Nullable E choice(String option, @Nullable String key, Class<E> type) {
        return key == null
                ? null
                : Keyed.fromKey(type, key)
                        .orElseThrow(() -> wrongUsage(option + " must be one of "
                                + String.join(", ", Keyed.keys(type.getEnumConstants())) + "."));
    }

    private Optional<DataTable> lifeTable(TableFile open, TableOptions options, Problems problems) {
        return problems.take(LifeTables.find(open, options)).flatMap(tables -> {
            Checked<DataTable> table = tables.table(period);
            boolean unchosen = period == null && tables.periods().size() > 1;
            table.problems().forEach(problem -> problems.add(unchosen ? withOption(problem, "--period") : problem));
            return table.value();
        });
    }

    private static Optional<DataTable> table(TableFile open, TableOptions options, Problems problems) {
        Optional<TableReading> reading = problems.take(open.read(options));
        reading.ifPresent(read ->
                read.doubts().forEach(doubt -> problems.add(withOption(doubt.problem(), option(doubt.remedy())))));
        return reading.map(TableReading::table);
    }

    private static String option(Doubt.Remedy remedy) {
        return switch (remedy) {
            case SHEET -> "--sheet";
            case ENCODING -> "--encoding";
            case SEPARATOR -> "--separator";
            case DECIMAL -> "--decimal point or --decimal comma";
            case ROWS -> "--header-row, --first-row and --last-row";
            case TEXT_COLUMNS -> "--text";
            case NONE -> "";
        };
    }

    private static Problem withOption(Problem problem, String option) {
        return option.isEmpty()
                ? problem
                : new Problem(problem.severity(), problem.place(), problem.message() + " See " + option + ".");
    }

    @Override
    void json(DataTable table, JsonObject root) {
        // A view, so that a million rows are not all boxed at once
        List<List<@Nullable Object>> rows = Lists.lazy(table.rowCount(), row -> {
            List<@Nullable Object> cells = new ArrayList<>();
            table.columns().forEach(column -> cells.add(cell(column, row)));
            return cells;
        });
        root.put("columns", table.columnNames()).put("rows", rows);
        if (!table.about().source().isEmpty()) {
            root.put("source", table.about().source());
        }
    }

    private static @Nullable Object cell(Column column, int row) {
        if (!column.isNumber(row)) {
            return column.text(row);
        }
        double number = column.number(row);
        if (number == (int) number) {
            return (int) number;
        }
        return number;
    }

    @Override
    void text(DataTable table, ResultWriter out) {
        String title =
                table.about().source().isEmpty() ? table.name() : table.about().source();
        String cut = table.rowCount() > ROWS_SHOWN ? ", of which the first " + ROWS_SHOWN + " (--json gives all)" : "";
        out.table(ResultTable.of(table, "\"")
                .firstRows(ROWS_SHOWN)
                .withTitle(title + ": " + Numbers.count(table.rowCount(), "row") + cut));
    }
}
