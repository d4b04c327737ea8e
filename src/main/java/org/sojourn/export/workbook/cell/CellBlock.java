package org.sojourn.export.workbook.cell;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Progress;
import org.sojourn.export.sheet.Content;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.sheet.Tab;

/**
 * A rectangle of cells with one purpose. Formulas can refer to it, and it can be worked out, before it has a place on a
 * sheet. A cell's row in the block is its cycle, and its column its time in state.
 */
public final class CellBlock {
    /** What a name for the block would stand for: all of it, or the cell in the same row or column as the formula. */
    public enum Shape {
        WHOLE,
        BY_CYCLE,
        BY_STAY
    }

    /** Gives each cell's formula, or null for an empty cell. */
    @FunctionalInterface
    public interface Filler {
        @Nullable
        Fx at(int row, int column);
    }

    /** Unwinds a long chain of references, so that the cell at its end can be worked out first. */
    private static final class TooDeep extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Runnable cell;

        TooDeep(Runnable cell) {
            super(null, null, false, false);
            this.cell = cell;
        }
    }

    private static final Object EMPTY = new Object();

    /** How many cells may wait for one another on the stack. */
    private static final int DEEPEST = 24;

    private final String title;
    private final Shape shape;
    private final int columns;
    private final int varies;
    private final @Nullable Object[] @Nullable [] values;
    private Filler filler = (row, column) -> null;
    private Style style = Style.PLAIN;
    private String name = "";
    private @Nullable Tab tab;
    private int top;
    private int left;

    /** {@code varies} says whether it belongs to one strategy or population row. */
    public CellBlock(String title, Shape shape, int rows, int columns, int varies) {
        this.title = title;
        this.shape = shape;
        this.columns = columns;
        this.varies = varies & ~Fx.TIME;
        values = new Object[rows][];
    }

    /** One cell. A constant is styled as an input. */
    public static CellBlock cell(String title, Fx formula, int varies) {
        return new CellBlock(title, Shape.WHOLE, 1, 1, varies | formula.varies())
                .fill((row, column) -> formula)
                .styled(formula.isConstant() ? Style.INPUT : Style.PLAIN);
    }

    public CellBlock fill(Filler filler) {
        this.filler = filler;
        return this;
    }

    /** One formula for time 0, where null leaves the cell empty, and one for all cycles. */
    public CellBlock fill(@Nullable Fx first, Fx later) {
        return fill((cycle, none) -> cycle == 0 ? first : later);
    }

    /** Puts another formula in each cell that has one. */
    public void refill(Fx formula) {
        Filler before = filler;
        filler = (row, column) -> before.at(row, column) == null ? null : formula;
        Arrays.fill(values, null);
    }

    public CellBlock styled(Style style) {
        this.style = style;
        return this;
    }

    /** The name must come from {@link Names}. */
    public CellBlock named(String name) {
        this.name = name;
        return this;
    }

    public CellBlock place(Tab tab, int top, int left) {
        this.tab = tab;
        this.top = top;
        this.left = left;
        return this;
    }

    /** With its title as a header in the row above. */
    public CellBlock placeUnderTitle(Tab tab, int top, int left) {
        tab.text(top - 1, left, title, Style.HEADER);
        return place(tab, top, left);
    }

    public boolean isPlaced() {
        return tab != null;
    }

    public String title() {
        return title;
    }

    public String name() {
        return name;
    }

    public Style style() {
        return style;
    }

    public int rows() {
        return values.length;
    }

    public int columns() {
        return columns;
    }

    public int varies() {
        return varies;
    }

    /** In a block of one column. */
    public Fx.Ref at(int row) {
        return at(row, 0);
    }

    public Fx.Ref at(int row, int column) {
        return new Fx.Ref(this, Index.of(row), Index.of(column));
    }

    /** The cell of the asking formula's cycle and time in state, as far as the block has those. */
    public Fx.Ref ref() {
        return new Fx.Ref(
                this,
                shape == Shape.BY_STAY || rows() == 1 ? Index.of(0) : Index.CYCLE,
                columns == 1 ? Index.of(0) : Index.STAY);
    }

    public Fx.Area area(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        return new Fx.Area(at(firstRow, firstColumn), at(lastRow, lastColumn));
    }

    public Fx.Area whole() {
        return area(0, 0, rows() - 1, columns - 1);
    }

    /** Puts the formulas, with what they come to, on the block's sheet. */
    public void write(Progress progress) {
        Style shown = style.format().equals(Style.GENERAL) ? style.shownAs(fittingFormat(progress)) : style;
        for (int row = 0; row < rows(); row++) {
            progress.stopIfCancelled();
            for (int column = 0; column < columns; column++) {
                Fx formula = filler.at(row, column);
                if (formula != null) {
                    Object value = outcome(row, column);
                    Object cached = value instanceof Double || value instanceof String ? value : null;
                    String text = formula instanceof Fx.Literal ? "" : new Printer(this, row, column).print(formula);
                    tab().put(top + row, left + column, new Content(cached, text, shown));
                }
            }
        }
        if (!name.isEmpty()) {
            tab().define(name, Printer.definition(this), shape != Shape.WHOLE);
        }
    }

    /** Short numbers are shown as they are, and long ones with decimals that suit the largest. */
    private String fittingFormat(Progress progress) {
        double largest = 0;
        boolean isLong = false;
        for (int row = 0; row < rows(); row++) {
            progress.stopIfCancelled();
            for (int column = 0; column < columns; column++) {
                if (outcome(row, column) instanceof Double number) {
                    largest = Math.max(largest, Math.abs(number));
                    isLong |= Math.abs(number * 1e6 - Math.rint(number * 1e6)) > 1e-4;
                }
            }
        }
        if (!isLong || largest > 1e12) {
            return Style.GENERAL;
        }
        return largest >= 1000 ? "#,##0.00" : largest > 1 ? "0.0000" : largest >= 1e-3 ? "0.000000" : "0.000E+00";
    }

    /** Null for an empty cell. An error is thrown as a {@link Fault}. The depth is how many cells wait for this one. */
    @Nullable
    Object value(int row, int column, int depth) {
        Object value = depth == 0 ? outcome(row, column) : outcome(row, column, depth);
        if (value instanceof Fault fault) {
            throw fault;
        }
        return value.equals(EMPTY) ? null : value;
    }

    private Object outcome(int row, int column) {
        Deque<Runnable> waiting = new ArrayDeque<>(1);
        while (true) {
            try {
                if (waiting.isEmpty()) {
                    return outcome(row, column, 0);
                }
                waiting.element().run();
                waiting.pop();
            } catch (TooDeep deep) {
                waiting.push(deep.cell);
            }
        }
    }

    private Object outcome(int row, int column, int depth) {
        @Nullable Object[] line = values[row];
        if (line == null) {
            line = new Object[columns];
            values[row] = line;
        }
        Object value = line[column];
        if (value == null) {
            if (depth > DEEPEST) {
                throw new TooDeep(() -> outcome(row, column, 0));
            }
            value = compute(row, column, depth);
            line[column] = value;
        }
        return value;
    }

    private Object compute(int row, int column, int depth) {
        Fx formula = filler.at(row, column);
        try {
            return formula == null ? EMPTY : new Evaluator(row, column, depth + 1).single(formula);
        } catch (Fault fault) {
            return fault.from(shape == Shape.BY_CYCLE ? title + ", cycle " + row : title);
        }
    }

    Shape shape() {
        return shape;
    }

    Tab tab() {
        return Objects.requireNonNull(tab, title);
    }

    int top() {
        return top;
    }

    int left() {
        return left;
    }
}
