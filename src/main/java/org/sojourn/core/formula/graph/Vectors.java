package org.sojourn.core.formula.graph;

import java.util.Arrays;

/**
 * Arithmetic over the lanes, in flat loops that the JIT turns into vector instructions. An operand of length 1 stands for
 * every lane. Nearly all of it goes through four loops, as compiling one takes longer than a small PSA does, and a
 * needless multiplication by 1 costs nothing beside the memory that it reads.
 */
public final class Vectors {
    /** Adding this changes no number, not even the sign of a zero. */
    private static final double NOTHING = -0.0;

    private Vectors() {}

    public static double at(double[] values, int lane) {
        return values[values.length == 1 ? 0 : lane];
    }

    public static void copy(double[] out, double[] a) {
        if (a.length == 1) {
            Arrays.fill(out, a[0]);
        } else {
            System.arraycopy(a, 0, out, 0, out.length);
        }
    }

    /** out = a + b; {@code a} has a value a lane unless {@code b} has. */
    public static void add(double[] out, double[] a, double[] b) {
        addSigned(out, a, 1, b);
    }

    /** out = a - b. */
    public static void subtract(double[] out, double[] a, double[] b) {
        addSigned(out, a, -1, b);
    }

    /** out = a × b. */
    public static void multiply(double[] out, double[] a, double[] b) {
        if (a.length == 1) {
            affine(out, b, a[0], NOTHING);
        } else {
            timesLine(out, a, b, 1, NOTHING);
        }
    }

    /** out = a / b, where {@code out} is not {@code b}. */
    public static void divide(double[] out, double[] a, double[] b) {
        if (b.length == 1) {
            divideBy(out, a, b[0]);
        } else {
            copy(out, a);
            divideEach(out, b);
        }
    }

    /** out += x × factor, where {@code x} has a value a lane. */
    public static void addProduct(double[] out, double[] x, double[] factor) {
        timesLinePlus(out, x, factor, 1, NOTHING, out);
    }

    /** out += x × (a × b), where {@code x} has a value a lane. */
    public static void addProduct(double[] out, double[] x, double[] a, double[] b) {
        if (b.length == 1) {
            timesLinePlus(out, x, a, b[0], NOTHING, out);
        } else if (a.length == 1) {
            timesLinePlus(out, x, b, a[0], NOTHING, out);
        } else {
            addTripleProduct(out, x, a, b);
        }
    }

    /** out = x × (a × slope + offset), where {@code x} has a value a lane. Any of the arrays may be the same. */
    public static void timesLine(double[] out, double[] x, double[] a, double slope, double offset) {
        if (a.length == 1) {
            affine(out, x, a[0] * slope + offset, NOTHING);
        } else {
            scaleEach(out, x, a, slope, offset);
        }
    }

    /** As {@link #timesLine}, plus y, which has a value a lane. */
    public static void timesLinePlus(double[] out, double[] x, double[] a, double slope, double offset, double[] y) {
        if (a.length == 1) {
            scaleAndAdd(out, x, a[0] * slope + offset, y);
        } else {
            scaleEachAndAdd(out, x, a, slope, offset, y);
        }
    }

    private static void addSigned(double[] out, double[] a, double sign, double[] b) {
        if (b.length == 1) {
            affine(out, a, 1, sign * b[0]);
        } else if (a.length == 1) {
            affine(out, b, sign, a[0]);
        } else {
            scaleAndAdd(out, b, sign, a);
        }
    }

    private static void affine(double[] out, double[] x, double slope, double offset) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * slope + offset;
        }
    }

    private static void scaleAndAdd(double[] out, double[] x, double factor, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * factor + y[i];
        }
    }

    private static void scaleEach(double[] out, double[] x, double[] a, double slope, double offset) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * (a[i] * slope + offset);
        }
    }

    private static void scaleEachAndAdd(double[] out, double[] x, double[] a, double slope, double offset, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * (a[i] * slope + offset) + y[i];
        }
    }

    private static void addTripleProduct(double[] out, double[] x, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] += x[i] * (a[i] * b[i]);
        }
    }

    private static void divideBy(double[] out, double[] a, double divisor) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] / divisor;
        }
    }

    private static void divideEach(double[] out, double[] divisors) {
        for (int i = 0; i < out.length; i++) {
            out[i] /= divisors[i];
        }
    }
}
