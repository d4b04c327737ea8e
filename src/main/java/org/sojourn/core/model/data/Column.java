package org.sojourn.core.model.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Numbers;

/** A table's column. Each cell is a number, a text or empty. Kept in arrays, as a table may have a million rows. */
public final class Column {
    private final String name;
    private final double[] numbers;
    private final @Nullable String[] texts;

    private Column(String name, double[] numbers, @Nullable String[] texts) {
        this.name = name;
        this.numbers = numbers;
        this.texts = texts;
    }

    /** NaN stands for an empty cell. */
    public static Column ofNumbers(String name, double... numbers) {
        return new Column(name, numbers.clone(), new String[0]);
    }

    public static Column ofTexts(String name, List<String> texts) {
        Builder builder = new Builder(name);
        texts.forEach(builder::addText);
        return builder.build();
    }

    public String name() {
        return name;
    }

    public int size() {
        return numbers.length;
    }

    public boolean isNumber(int row) {
        return !Double.isNaN(numbers[row]);
    }

    public boolean isText(int row) {
        return text(row) != null;
    }

    public boolean isEmpty(int row) {
        return !isNumber(row) && !isText(row);
    }

    /** Whether no cell holds text. */
    public boolean isNumeric() {
        return texts.length == 0;
    }

    /** NaN where the cell holds no number. */
    public double number(int row) {
        return numbers[row];
    }

    public @Nullable String text(int row) {
        return row < texts.length ? texts[row] : null;
    }

    /** Any cell as text; blank if empty. */
    public String written(int row) {
        return isNumber(row) ? Numbers.exact(numbers[row]) : Objects.requireNonNullElse(text(row), "");
    }

    /** A copy, with NaN where a cell holds no number. */
    public double[] numbers() {
        return numbers.clone();
    }

    /** With each text replaced by what {@code change} makes of its row and itself. */
    public Column withTexts(BiFunction<Integer, String, String> change) {
        @Nullable String[] changed = texts.clone();
        for (int row = 0; row < changed.length; row++) {
            String text = changed[row];
            changed[row] = text == null ? null : change.apply(row, text);
        }
        return new Column(name, numbers, changed);
    }

    public Column withNumber(int row, double number) {
        Builder cells = new Builder(name);
        for (int at = 0; at < size(); at++) {
            if (at == row) {
                cells.addNumber(number);
            } else {
                cells.addCellOf(this, at);
            }
        }
        return cells.build();
    }

    public Column withName(String name) {
        return new Column(name, numbers, texts);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column
                && name.equals(column.name)
                && Arrays.equals(numbers, column.numbers)
                && Arrays.equals(texts, column.texts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, numbers.length);
    }

    @Override
    public String toString() {
        return name + " (" + size() + " rows)";
    }

    /** Collects a column's cells from the top. */
    public static final class Builder {
        private final String name;
        private double[] numbers = new double[16];
        private final List<@Nullable String> texts = new ArrayList<>();
        private int size;

        public Builder(String name) {
            this.name = name;
        }

        public void addNumber(double number) {
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * size);
            }
            numbers[size++] = number + 0.0; // turns -0 into 0, which a file could not tell apart
        }

        public void addText(String text) {
            while (texts.size() < size) {
                texts.add(null);
            }
            texts.add(text);
            addEmpty();
        }

        public void addEmpty() {
            addNumber(Double.NaN);
        }

        public void addCellOf(Column column, int row) {
            String text = column.text(row);
            if (text == null) {
                addNumber(column.number(row));
            } else {
                addText(text);
            }
        }

        public Column build() {
            return new Column(name, Arrays.copyOf(numbers, size), texts.toArray(new String[0]));
        }
    }
}
