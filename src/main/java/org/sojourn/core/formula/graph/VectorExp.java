package org.sojourn.core.formula.graph;

/**
 * {@code exp} over all lanes, in loops that the JIT turns into vector instructions, as it does not {@link Math#exp}.
 * With x = n log 2 + r, e^x is 2^n times a short series in r. A lane's result does not depend on the other lanes. The
 * output may not be the input.
 */
final class VectorExp {
    private static final double PER_LOG_2 = 1.4426950408889634;

    /** log 2 in two parts, of which the first can be multiplied by n exactly (Cody and Waite 1980). */
    private static final double LOG_2_HIGH = 0x1.62e42feep-1;

    private static final double LOG_2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds to a whole number, which then stands in the sum's lowest bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** Within this, 2^n is a normal number. */
    private static final double LARGEST = 700;

    private VectorExp() {}

    static void exp(double[] out, double[] x) {
        remainders(out, x, 1);
        series(out);
        for (int i = 0; i < out.length; i++) {
            double power = powerOfTwoNear(x[i]);
            out[i] = Math.abs(x[i]) < LARGEST ? power + power * out[i] : Math.exp(x[i]);
        }
    }

    /** out = 1 - exp(-hazard), with all its digits however small. Says whether every hazard was an ordinary number. */
    static boolean probability(double[] out, double[] hazard) {
        remainders(out, hazard, -1);
        series(out);
        boolean ordinary = true;
        for (int i = 0; i < out.length; i++) {
            if (Math.abs(hazard[i]) < LARGEST) {
                double power = powerOfTwoNear(-hazard[i]);
                out[i] = (1 - power) - power * out[i];
            } else {
                out[i] = 1 - Math.exp(-hazard[i]);
                ordinary = false;
            }
        }
        return ordinary;
    }

    private static void remainders(double[] out, double[] x, double sign) {
        for (int i = 0; i < out.length; i++) {
            double signed = sign * x[i];
            double n = (signed * PER_LOG_2 + ROUNDER) - ROUNDER;
            out[i] = (signed - n * LOG_2_HIGH) - n * LOG_2_LOW;
        }
    }

    /** Turns each r into e^r - 1, by Taylor's series to the 13th power. */
    private static void series(double[] values) {
        for (int i = 0; i < values.length; i++) {
            double r = values[i];
            double sum = 1.0 / 479_001_600 + r * (1.0 / 6_227_020_800.0);
            sum = 1.0 / 3_628_800 + r * (1.0 / 39_916_800 + r * sum);
            sum = 1.0 / 40_320 + r * (1.0 / 362_880 + r * sum);
            sum = 1.0 / 720 + r * (1.0 / 5040 + r * sum);
            sum = 1.0 / 24 + r * (1.0 / 120 + r * sum);
            sum = 1.0 / 2 + r * (1.0 / 6 + r * sum);
            values[i] = r + r * r * sum;
        }
    }

    private static double powerOfTwoNear(double x) {
        long n = Double.doubleToRawLongBits(x * PER_LOG_2 + ROUNDER);
        return Double.longBitsToDouble((n + Double.MAX_EXPONENT) << 52);
    }
}
