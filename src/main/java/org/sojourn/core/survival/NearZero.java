package org.sojourn.core.survival;

/** As {@link Math#expm1} and {@link Math#log1p}, which Java 17 makes slow native calls of, to within 1e-14 of the result. */
public final class NearZero {
    private static final double SERIES_LIMIT = 0.04;

    private NearZero() {}

    /** exp(x) - 1. */
    public static double expm1(double x) {
        if (Math.abs(x) < SERIES_LIMIT) {
            double square = x * x;
            return x
                    + square
                            * ((1.0 / 2 + x * (1.0 / 6))
                                    + square
                                            * ((1.0 / 24 + x * (1.0 / 120))
                                                    + square
                                                            * ((1.0 / 720 + x * (1.0 / 5040))
                                                                    + square * (1.0 / 40320))));
        }
        return Math.exp(x) - 1;
    }

    /** log(1 + x). The second factor undoes the rounding of the sum (Goldberg 1991). */
    public static double log1p(double x) {
        double sum = 1 + x;
        if (sum == 1) {
            return x;
        }
        return Math.abs(x) < 0.5 ? Math.log(sum) * (x / (sum - 1)) : Math.log(sum);
    }
}
