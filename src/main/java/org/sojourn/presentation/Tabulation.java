package org.sojourn.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Makes a {@link ResultTable} with a row for each item. Each column, from left to right, says what it shows of an item. */
public final class Tabulation<T> {
    private final ResultTable.Builder table;
    private final List<T> items;
    private final List<Function<T, Cell>> columns = new ArrayList<>();

    public Tabulation(String title, List<T> items) {
        this.table = ResultTable.titled(title);
        this.items = items;
    }

    /** Of the positions from 0. */
    public static Tabulation<Integer> of(String title, int count) {
        return new Tabulation<>(title, Lists.lazy(count, row -> row));
    }

    public Tabulation<T> text(String header, Function<T, String> text) {
        return label(header, text.andThen(Cell::of));
    }

    /** Text that may be bold or have a dot. */
    public Tabulation<T> label(String header, Function<T, Cell> cell) {
        table.text(header);
        return add(cell);
    }

    public Tabulation<T> number(String header, ToDoubleFunction<T> number, DoubleFunction<String> format) {
        return number(header, item -> Cell.of(number.applyAsDouble(item), format));
    }

    public Tabulation<T> number(String header, Function<T, Cell> cell) {
        return estimate(header, false, cell);
    }

    public Tabulation<T> estimate(String header, boolean simulated, Function<T, Cell> cell) {
        table.estimate(header, simulated);
        return add(cell);
    }

    public Tabulation<T> interval(String quantity, Function<T, Cell> cell) {
        table.interval(quantity);
        return add(cell);
    }

    /** Leaves out the column that was added last, unless it is wanted. */
    public Tabulation<T> onlyIf(boolean wanted) {
        table.onlyIf(wanted);
        return this;
    }

    public ResultTable build() {
        return build(item -> false);
    }

    public ResultTable build(Predicate<T> bold) {
        items.forEach(item -> table.row(bold.test(item) ? Cell.allBold(row(item)) : row(item)));
        return table.build();
    }

    /** A long table, whose rows are made only as they are read. */
    public ResultTable lazy() {
        return table.build(items.size(), index -> row(items.get(index)));
    }

    private Tabulation<T> add(Function<T, Cell> column) {
        columns.add(column);
        return this;
    }

    private List<Cell> row(T item) {
        return columns.stream().map(column -> column.apply(item)).toList();
    }
}
