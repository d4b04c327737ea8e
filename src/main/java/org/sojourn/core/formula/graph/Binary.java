package org.sojourn.core.formula.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.sojourn.core.model.Nearly;
import org.sojourn.core.model.Numbers;

/** Functions of two numbers, other than {@link Arithmetic}. Tests give 1 or 0, and take {@link Nearly} equal numbers as equal. */
public enum Binary implements Op {
    POWER,
    REMAINDER,
    QUOTIENT,
    /** As {@link Arithmetic#SUBTRACT}, but 0 where the two are nearly equal. */
    DIFFERENCE,
    /** As {@link Arithmetic#ADD}, but 0 where the two nearly cancel. */
    SUM,
    MIN,
    MAX,
    LOG,
    ROUND,
    EQUAL,
    NOT_EQUAL,
    LESS,
    LESS_OR_EQUAL,
    AND,
    OR,

    /** A cumulative hazard times a ratio, where a ratio of 0 stops even a certain event. */
    SCALE_HAZARD;

    private static final int MOST_DIGITS = 330;

    @Override
    public void apply(Register out, Register[] in) {
        for (int i = 0; i < out.numbers.length; i++) {
            out.numbers[i] = of(in[0].at(i), in[1].at(i));
        }
    }

    private double of(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return withFailed(Double.isNaN(a) ? b : a);
        }
        return switch (this) {
            case POWER -> Math.pow(a, b);
            case REMAINDER -> Nearly.difference(a, Nearly.quotient(a, b) * b);
            case QUOTIENT -> Nearly.quotient(a, b);
            case DIFFERENCE -> Nearly.difference(a, b);
            case SUM -> Nearly.difference(a, -b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case LOG -> logarithm(a, b);
            case ROUND -> rounded(a, b);
            case EQUAL -> Nearly.equal(a, b) ? 1 : 0;
            case NOT_EQUAL -> Nearly.equal(a, b) ? 0 : 1;
            case LESS -> a < b && !Nearly.equal(a, b) ? 1 : 0;
            case LESS_OR_EQUAL -> a <= b || Nearly.equal(a, b) ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case OR -> a != 0 || b != 0 ? 1 : 0;
            case SCALE_HAZARD -> b == 0 ? 0 : a * b;
        };
    }

    /** One side may settle a test alone, so that {@code x > 0 & log(x) > 1} guards itself. */
    private double withFailed(double other) {
        if (this == AND && other == 0) {
            return 0;
        }
        return this == OR && Math.abs(other) > 0 ? 1 : Double.NaN;
    }

    /** Exact at whole powers, or floor(log(1000, 10)) would be 2. */
    private static double logarithm(double x, double base) {
        double ratio = base > 0 ? Math.log(x) / Math.log(base) : Double.NaN;
        return Double.isFinite(ratio) && Math.pow(base, Math.rint(ratio)) == x ? Math.rint(ratio) : ratio;
    }

    /** Rounds the number as it is written, so 1.005 goes to 1.01 as in Excel. */
    private static double rounded(double x, double digits) {
        if (Double.isInfinite(x)) {
            return x;
        }
        int scale = (int) Math.max(-MOST_DIGITS, Math.min(MOST_DIGITS, digits));
        return BigDecimal.valueOf(x).setScale(scale, RoundingMode.HALF_UP).doubleValue();
    }

    @Override
    public String failure(Register[] in) {
        String a = Numbers.brief(in[0].at(0));
        String b = Numbers.brief(in[1].at(0));
        return switch (this) {
            case POWER -> "(" + a + ")^" + b + " is not a finite number.";
            case DIFFERENCE -> Arithmetic.SUBTRACT.failure(in);
            case SUM -> Arithmetic.ADD.failure(in);
            case REMAINDER, QUOTIENT -> a + " cannot be divided by " + b + ".";
            default -> name().toLowerCase(Locale.ROOT) + "(" + a + ", " + b + ") is not a finite number.";
        };
    }

    @Override
    public boolean jumpsWith(int argument) {
        return switch (this) {
            case REMAINDER, QUOTIENT, EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, AND, OR -> true;
            case POWER, DIFFERENCE, SUM, MIN, MAX, LOG, ROUND, SCALE_HAZARD -> false;
        };
    }
}
