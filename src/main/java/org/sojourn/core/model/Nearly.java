package org.sojourn.core.model;

/** When two numbers differ only by rounding. Excel's form of this is in the workbook's Rounding, and R's in functions.R. */
public final class Nearly {
    /** The share of their size by which equal numbers may differ. */
    public static final double TOLERANCE = 1e-12;

    private Nearly() {}

    /** Within one part in 10^12. Two whole numbers are equal only if they are the same, and NaN equals nothing. */
    public static boolean equal(double a, double b) {
        double gap = Math.abs(a - b);
        return a == b
                || (gap <= TOLERANCE * Math.abs(a)
                        && gap < Double.POSITIVE_INFINITY
                        && (a != Math.rint(a) || b != Math.rint(b)));
    }

    /** {@code a - b}, or 0 if they are equal. */
    public static double difference(double a, double b) {
        return equal(a, b) && Double.isFinite(a) ? 0 : a - b;
    }

    /** The whole number that x equals, or else x. */
    public static double whole(double x) {
        double nearest = Math.rint(x);
        return equal(x, nearest) ? nearest : x;
    }

    /** How many whole times b goes into a, rounded down. */
    public static double quotient(double a, double b) {
        double nearest = Math.rint(a / b);
        return equal(a, nearest * b) ? nearest : Math.floor(a / b);
    }
}
