package org.sojourn.core.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text for formulas and messages: the same in every locale. */
public final class Numbers {
    private static final MathContext MESSAGE_DIGITS = new MathContext(6);

    private Numbers() {}

    /** Text that reads back as exactly this number. */
    public static String exact(double number) {
        return Double.isFinite(number) ? written(BigDecimal.valueOf(number)) : Double.toString(number);
    }

    /** Six significant digits, or all of them where six would show a whole number that this is not. */
    public static String brief(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "not a number" : number > 0 ? "infinity" : "-infinity";
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(MESSAGE_DIGITS);
        if (rounded.stripTrailingZeros().scale() <= 0) {
            rounded = BigDecimal.valueOf(number).round(new MathContext(12));
        }
        return written(rounded);
    }

    /** To so many significant digits, for a message. */
    public static String brief(double number, int digits) {
        return brief(rounded(number, digits));
    }

    /** A count with thousands separators. */
    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as {@code 1 row} or {@code 1,200 rows}, for a noun whose plural takes an s. */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** To so many significant digits. What is not finite stays as it is. */
    public static double rounded(double number, int digits) {
        return Double.isFinite(number)
                ? BigDecimal.valueOf(number).round(new MathContext(digits)).doubleValue()
                : number;
    }

    private static String written(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent >= -7 && exponent < 16
                ? stripped.toPlainString()
                : stripped.toString().replace("E+", "e").replace('E', 'e');
    }
}
