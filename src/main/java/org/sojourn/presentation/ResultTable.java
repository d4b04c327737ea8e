package org.sojourn.presentation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.io.text.CsvWriter;

/** A table of results that the window, the commands and reports can all show. Every row has a cell for each heading. */
public record ResultTable(String title, List<Heading> headings, List<List<Cell>> rows) {
    public static final ResultTable EMPTY = titled("").build();

    /**
     * The head of a column.
     *
     * @param numeric aligned to the right
     * @param extras the headers, in a file, of the cells' {@link Cell#extras}
     */
    public record Heading(String text, boolean numeric, List<String> extras) {}

    public static Builder titled(String title) {
        return new Builder(title);
    }

    /** A data table, with each cell as it was written. */
    public static ResultTable of(DataTable data) {
        return of(data, "");
    }

    /** With its texts between marks, which tell them from numbers. */
    public static ResultTable of(DataTable data, String quote) {
        Builder table = titled(data.title());
        data.columns().forEach(column -> table.headings.add(new Heading(column.name(), column.isNumeric(), List.of())));
        return table.build(data.rowCount(), row -> data.columns().stream()
                .map(column -> Cell.of(
                        column.isText(row) ? quote + column.written(row) + quote : column.written(row),
                        column.number(row)))
                .toList());
    }

    public ResultTable withTitle(String other) {
        return new ResultTable(other, headings, rows);
    }

    public ResultTable firstRows(int most) {
        return new ResultTable(title, headings, rows.subList(0, Math.min(most, rows.size())));
    }

    public List<String> headers() {
        return headings.stream().map(Heading::text).toList();
    }

    /** A row as people read it. */
    public List<String> texts(int row) {
        return rows.get(row).stream().map(Cell::text).toList();
    }

    /** Numbers in full, each in a column of its own. */
    public void writeTo(CsvWriter csv) throws IOException {
        writeTo(csv, Progress.NONE);
    }

    public void writeTo(CsvWriter csv, Progress progress) throws IOException {
        csv.header(headings.stream()
                .flatMap(heading -> Stream.concat(Stream.of(heading.text()), heading.extras().stream()))
                .toList());
        long written = 0;
        for (List<Cell> row : rows) {
            progress.stopIfCancelled();
            progress.report(written++, rows.size());
            for (int column = 0; column < headings.size(); column++) {
                write(row.get(column), headings.get(column).extras().size(), csv);
            }
            csv.endRow();
        }
    }

    private static void write(Cell cell, int extras, CsvWriter csv) throws IOException {
        if (cell.isNumber()) {
            csv.number(cell.number());
        } else {
            csv.text(cell.text().equals(Display.NONE) ? "" : cell.text());
        }
        for (int extra = 0; extra < extras; extra++) {
            csv.number(extra < cell.extras().size() ? cell.extras().get(extra) : Double.NaN);
        }
    }

    /** Takes the columns from left to right, then the rows. */
    public static final class Builder {
        private final String title;
        private final List<Heading> headings = new ArrayList<>();
        private final List<List<Cell>> rows = new ArrayList<>();

        private final Set<Integer> omitted = new HashSet<>();

        private Builder(String title) {
            this.title = title;
        }

        public Builder text(String header) {
            headings.add(new Heading(header, false, List.of()));
            return this;
        }

        public Builder number(String header) {
            return numberWith(header, List.of());
        }

        public Builder numberWith(String header, List<String> extras) {
            headings.add(new Heading(header, true, extras));
            return this;
        }

        /** A column of numbers that, if simulated, come {@link Cell#withError}. */
        public Builder estimate(String header, boolean simulated) {
            return numberWith(header, simulated ? List.of(header + ", standard error") : List.of());
        }

        /** A column of {@link Cell#interval}s. */
        public Builder interval(String quantity) {
            return numberWith(quantity + " (95% interval)", List.of(quantity + ", 2.5%", quantity + ", 97.5%"));
        }

        /** Leaves out the column that was added last, unless it is wanted. Rows still give a cell for it. */
        public Builder onlyIf(boolean wanted) {
            if (!wanted) {
                omitted.add(headings.size() - 1);
            }
            return this;
        }

        private <T> List<T> kept(List<T> all) {
            return omitted.isEmpty()
                    ? List.copyOf(all)
                    : IntStream.range(0, all.size())
                            .filter(column -> !omitted.contains(column))
                            .mapToObj(all::get)
                            .toList();
        }

        public Builder row(Cell... cells) {
            return row(List.of(cells));
        }

        public Builder row(List<Cell> cells) {
            if (cells.size() != headings.size()) {
                throw new IllegalArgumentException(cells.size() + " cells under " + headings.size() + " headings");
            }
            rows.add(kept(cells));
            return this;
        }

        public ResultTable build() {
            return new ResultTable(title, kept(headings), List.copyOf(rows));
        }

        /** A long table, whose rows are made only as they are read. */
        public ResultTable build(int count, IntFunction<List<Cell>> row) {
            return new ResultTable(
                    title,
                    kept(headings),
                    Lists.lazy(count, omitted.isEmpty() ? row : index -> kept(row.apply(index))));
        }
    }
}
