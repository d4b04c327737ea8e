package org.sojourn.presentation.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;

/**
 * What a chart measures in one direction.
 *
 * @param format writes a value in a tooltip or a table
 * @param ticks writes a round value on the axis
 * @param low where it starts, or NaN to follow the data; likewise {@code high}
 * @param margin room left beyond the data for labels, as a share of their span
 * @param categories names at 0, 1, 2 and so on, in place of numbers; downwards on an upright axis
 */
public record Axis(
        String title,
        DoubleFunction<String> format,
        Ticks ticks,
        double low,
        double high,
        boolean showsZero,
        double margin,
        List<String> categories) {

    /** Writes a tick with just the digits that tell it from the next. */
    public interface Ticks {
        String label(double value, double step);
    }

    public static Axis number(String title) {
        return of(title, Display::number, Axis::tick);
    }

    /** For effects and numbers of people. */
    public static Axis quantity(String title) {
        return of(title, Display::quantity, Axis::tick);
    }

    public static Axis money(String title, Display display) {
        return of(
                title,
                display::money,
                (value, step) -> (value < 0 ? "-" : "")
                        + display.currency()
                        + tick(Math.abs(value), step).replaceFirst("\\.\\d$", "$0\\0"));
    }

    /** For shares, where 1 is 100%. */
    public static Axis percent(String title) {
        return of(title, Display::percent, (value, step) -> tick(100 * value, 100 * step) + "%");
    }

    public static Axis categories(String title, List<String> names) {
        DoubleFunction<String> name =
                value -> names.get((int) Math.max(0, Math.min(names.size() - 1, Math.round(value))));
        Ticks ticks = (value, step) -> name.apply(value);
        return new Axis(title, name, ticks, -0.5, names.size() - 0.5, false, 0, List.copyOf(names));
    }

    /** Either end may be NaN, to follow the data. */
    public Axis between(double from, double to) {
        return new Axis(title, format, ticks, from, to, showsZero, margin, categories);
    }

    public Axis withZero() {
        return new Axis(title, format, ticks, low, high, true, margin, categories);
    }

    public Axis withMargin(double share) {
        return new Axis(title, format, ticks, low, high, showsZero, share, categories);
    }

    public Axis withFormat(DoubleFunction<String> values) {
        return new Axis(title, values, ticks, low, high, showsZero, margin, categories);
    }

    public Axis withTicks(Ticks labels) {
        return new Axis(title, format, labels, low, high, showsZero, margin, categories);
    }

    public String text(double value) {
        return format.apply(value);
    }

    public Cell cell(double value) {
        return isCategorical() ? Cell.of(text(value)) : Cell.of(value, format);
    }

    public boolean isCategorical() {
        return !categories.isEmpty();
    }

    /** The least of 1, 2 or 5 times a power of ten that is no less than the size. */
    public static double roundStep(double size) {
        double power = Math.pow(10, Math.floor(Math.log10(size)));
        double digit = size / power * (1 - 1e-9);
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    private static Axis of(String title, DoubleFunction<String> format, Ticks ticks) {
        return new Axis(title, format, ticks, Double.NaN, Double.NaN, false, 0, List.of());
    }

    private static String tick(double value, double step) {
        if (value == 0) {
            return "0";
        }
        if (step < 1e-7 || Math.abs(value) >= 1e15) {
            return Display.significant(value, 12);
        }
        if (step >= 5e8) {
            return tick(value / 1e9, step / 1e9) + "bn";
        }
        if (step >= 5e5) {
            return tick(value / 1e6, step / 1e6) + "M";
        }
        int decimals = BigDecimal.valueOf(step)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .scale();
        return Display.fixed(value, Math.max(0, decimals));
    }
}
