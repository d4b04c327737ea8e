package org.sojourn.presentation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a {@link ResultTable}: what people read, and the number behind it for spreadsheets.
 *
 * @param number NaN where the cell is words
 * @param extras further numbers in the text, such as the ends of an interval, which the column's extras name
 * @param dot the colour of a dot before the text
 */
public record Cell(String text, double number, List<Double> extras, @Nullable Ink dot, boolean strong) {
    public static final Cell NONE = of(Display.NONE);

    public static Cell of(String text) {
        return of(text, Double.NaN);
    }

    public static Cell of(String text, double number) {
        return new Cell(text, number, List.of(), null, false);
    }

    public static Cell of(double number, DoubleFunction<String> format) {
        return of(format.apply(number), number);
    }

    /** A strategy's name, with its colour. */
    public static Cell strategy(String title, int index) {
        return of(title).withDot(Ink.strategy(index));
    }

    /** For a column made by {@link ResultTable.Builder#interval}. */
    public static Cell interval(double middle, double low, double high, DoubleFunction<String> format) {
        return of(Display.interval(middle, low, high, format), middle).withExtras(low, high);
    }

    /**
     * {@code £1,392 ± £120}, for a column made by {@link ResultTable.Builder#estimate}, or the number alone if the error
     * is NaN. A small error shows two digits, as no more are known.
     */
    public static Cell withError(double number, double error, DoubleFunction<String> format) {
        if (!Double.isFinite(number) || !Double.isFinite(error)) {
            return of(number, format);
        }
        String value = format.apply(number);
        boolean whole = error >= 10 && !value.contains(".");
        String written = whole ? format.apply(Math.rint(error)).replaceFirst("\\.0+$", "") : format.apply(error);
        String shown = written.matches("0\\.\\d+")
                ? Display.significant(error, 2).replaceFirst("^0\\.0*[1-9]$", "$0\\0")
                : written;
        return of(value + " ± " + shown, number).withExtras(error);
    }

    /** With a unit or a remark after the number. */
    public Cell followedBy(String words) {
        return new Cell(text + words, number, extras, dot, strong);
    }

    public Cell withExtras(double... more) {
        return new Cell(text, number, Arrays.stream(more).boxed().toList(), dot, strong);
    }

    public Cell withDot(Ink ink) {
        return new Cell(text, number, extras, ink, strong);
    }

    public Cell bold() {
        return new Cell(text, number, extras, dot, true);
    }

    public static List<Cell> allBold(List<Cell> row) {
        return row.stream().map(Cell::bold).toList();
    }

    public boolean isNumber() {
        return !Double.isNaN(number);
    }
}
