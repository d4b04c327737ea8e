package org.sojourn.export.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;

/**
 * A table as it is printed. Unlike a {@link ResultTable}, it has formulas, second lines and bands, and no numbers behind its text.
 *
 * @param rows one with a single entry, under several columns, is a band that heads the rows below it
 */
public record Grid(String caption, List<Column> columns, List<List<Entry>> rows) {
    /** How a column is set. */
    public enum Look implements Keyed {
        TEXT,
        NUMBER,
        FORMULA
    }

    /** The head of a column. */
    public record Column(String header, Look look) {}

    /**
     * What stands in one cell.
     *
     * @param aside a smaller line beneath
     */
    public record Entry(String text, String aside, @Nullable Ink dot, boolean strong) {
        public static Entry of(String text) {
            return of(text, "");
        }

        public static Entry of(String text, String aside) {
            return new Entry(text, aside, null, false);
        }

        public static Entry of(Formula formula) {
            return of(formula.text());
        }

        /** An interval stays on one line, and a standard error goes beneath its number. */
        public static Entry of(Cell cell) {
            String text = cell.extras().size() == 2 ? cell.text().replace(" to ", "\u00A0to\u00A0") : cell.text();
            int error = cell.isNumber() ? text.indexOf(" ± ") : -1;
            return error < 0
                    ? new Entry(text, "", cell.dot(), cell.strong())
                    : new Entry(text.substring(0, error), text.substring(error + 1), cell.dot(), cell.strong());
        }

        boolean isBlank() {
            return text.isBlank() && aside.isBlank();
        }
    }

    public static <T> Builder<T> of(String caption, List<T> items) {
        return new Builder<>(caption, items);
    }

    /** With at most so many of its rows. */
    public static Grid of(ResultTable table, int mostRows) {
        return new Grid(
                table.title(),
                table.headings().stream()
                        .map(heading -> new Column(heading.text(), heading.numeric() ? Look.NUMBER : Look.TEXT))
                        .toList(),
                table.rows().stream()
                        .limit(mostRows)
                        .map(row -> row.stream().map(Entry::of).toList())
                        .toList());
    }

    public Grid withCaption(String caption) {
        return new Grid(caption, columns, rows);
    }

    /** As it is, or cut into tables of at most so many columns, each of which repeats the first. */
    public List<Grid> split(int mostColumns) {
        int others = columns.size() - 1;
        int parts = Math.max(1, (others + mostColumns - 2) / (mostColumns - 1));
        return parts == 1
                ? List.of(this)
                : IntStream.range(0, parts)
                        .mapToObj(part -> keeping(column -> column == 0 || (column - 1) * parts / others == part)
                                .withCaption(caption + " (part " + (part + 1) + " of " + parts + ")"))
                        .toList();
    }

    /** Whether it should be kept on one page. */
    boolean isShort() {
        return rows.size() <= 14;
    }

    /** Whether a column's words would sit hard against the numbers before them. */
    boolean needsGap(int column) {
        return column > 0
                && columns.get(column - 1).look() == Look.NUMBER
                && columns.get(column).look() != Look.NUMBER;
    }

    boolean isBand(List<Entry> row) {
        return row.size() < columns.size();
    }

    private Grid keeping(IntPredicate column) {
        return new Grid(
                caption,
                kept(columns, column),
                rows.stream().map(row -> isBand(row) ? row : kept(row, column)).toList());
    }

    private static <T> List<T> kept(List<T> items, IntPredicate position) {
        return IntStream.range(0, items.size())
                .filter(position)
                .mapToObj(items::get)
                .toList();
    }

    /** Makes a row of each item. Each column, from left to right, says what it shows of an item. */
    public static final class Builder<T> {
        private final String caption;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Entry>> entries = new ArrayList<>();

        private Builder(String caption, List<T> items) {
            this.caption = caption;
            this.items = items;
        }

        public Builder<T> text(String header, Function<T, Entry> entry) {
            return column(header, Look.TEXT, entry);
        }

        public Builder<T> formula(String header, Function<T, Entry> entry) {
            return column(header, Look.FORMULA, entry);
        }

        public Builder<T> number(String header, Function<T, String> text) {
            return column(header, Look.NUMBER, text.andThen(Entry::of));
        }

        public Builder<T> column(String header, Look look, Function<T, Entry> entry) {
            columns.add(new Column(header, look));
            entries.add(entry);
            return this;
        }

        /** Without any column that has nothing in it, but for the first. */
        public Grid build() {
            return build(item -> Optional.empty());
        }

        /** With a band above each item that has one. */
        public Grid build(Function<T, Optional<String>> band) {
            List<List<Entry>> rows = new ArrayList<>();
            for (T item : items) {
                band.apply(item).ifPresent(text -> rows.add(List.of(Entry.of(text))));
                rows.add(entries.stream().map(entry -> entry.apply(item)).toList());
            }
            Grid all = new Grid(caption, List.copyOf(columns), rows);
            return all.keeping(column -> column == 0
                    || rows.stream()
                            .anyMatch(
                                    row -> !all.isBand(row) && !row.get(column).isBlank()));
        }
    }
}
