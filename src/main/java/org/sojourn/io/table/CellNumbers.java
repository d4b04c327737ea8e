package org.sojourn.io.table;

import java.math.BigDecimal;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;

/** {@link TypedNumber} for millions of cells: plain digits and plain words skip its patterns. */
final class CellNumbers {
    private static final int EXACT_DIGITS = 15;

    private CellNumbers() {}

    /** NaN if the text is no number under that mark. */
    static double read(String text, DecimalMark mark) {
        int digits = 0;
        int marks = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            digits += c >= '0' && c <= '9' ? 1 : 0;
            marks += c == mark.symbol() ? 1 : 0;
        }
        int sign = text.startsWith("-") ? 1 : 0;
        if (digits > 0 && marks <= 1 && sign + digits + marks == text.length()) {
            double number = Double.parseDouble(text.replace(',', '.'));
            boolean longCode = marks == 0 && digits > EXACT_DIGITS && !isExact(text, number);
            return longCode || Double.isInfinite(number) ? Double.NaN : number;
        }
        return text.chars().anyMatch(Character::isDigit)
                ? TypedNumber.read(text, mark).map(TypedNumber::value).orElse(Double.NaN)
                : Double.NaN;
    }

    static boolean isNumber(String text) {
        return !Double.isNaN(read(text, DecimalMark.POINT)) || !Double.isNaN(read(text, DecimalMark.COMMA));
    }

    /** Two long identifiers must not be rounded into one. */
    private static boolean isExact(String digits, double number) {
        return Double.isFinite(number) && BigDecimal.valueOf(number).compareTo(new BigDecimal(digits)) == 0;
    }
}
