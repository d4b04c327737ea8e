package org.sojourn.core.formula.graph;

import java.util.Arrays;

/**
 * The flat loops that the JIT turns into vector instructions, each in a method of its own so that it is compiled
 * alone. An operand of length 1 stands for every lane.
 */
public final class Vectors {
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
        if (b.length == 1) {
            affine(out, a, 1, b[0]);
        } else if (a.length == 1) {
            affine(out, b, 1, a[0]);
        } else {
            addEach(out, a, b);
        }
    }

    /** out = a - b. */
    public static void subtract(double[] out, double[] a, double[] b) {
        if (b.length == 1) {
            affine(out, a, 1, -b[0]);
        } else if (a.length == 1) {
            affine(out, b, -1, a[0]);
        } else {
            subtractEach(out, a, b);
        }
    }

    /** out = a × b. */
    public static void multiply(double[] out, double[] a, double[] b) {
        if (b.length == 1) {
            scale(out, a, b[0]);
        } else if (a.length == 1) {
            scale(out, b, a[0]);
        } else {
            multiplyEach(out, a, b);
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
        if (factor.length == 1) {
            addScaled(out, x, factor[0]);
        } else {
            addProductEach(out, x, factor);
        }
    }

    /** out += x × (a × b), where {@code x} has a value a lane. */
    public static void addProduct(double[] out, double[] x, double[] a, double[] b) {
        if (a.length == 1 && b.length == 1) {
            addScaled(out, x, a[0] * b[0]);
        } else if (b.length == 1) {
            addScaledProduct(out, x, a, b[0]);
        } else if (a.length == 1) {
            addScaledProduct(out, x, b, a[0]);
        } else {
            addTripleProduct(out, x, a, b);
        }
    }

    private static void affine(double[] out, double[] a, double slope, double offset) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * slope + offset;
        }
    }

    private static void scale(double[] out, double[] a, double factor) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * factor;
        }
    }

    private static void addEach(double[] out, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtractEach(double[] out, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void multiplyEach(double[] out, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * b[i];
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

    private static void addScaled(double[] out, double[] x, double factor) {
        for (int i = 0; i < out.length; i++) {
            out[i] += x[i] * factor;
        }
    }

    private static void addProductEach(double[] out, double[] x, double[] a) {
        for (int i = 0; i < out.length; i++) {
            out[i] += x[i] * a[i];
        }
    }

    private static void addScaledProduct(double[] out, double[] x, double[] a, double factor) {
        for (int i = 0; i < out.length; i++) {
            out[i] += x[i] * (a[i] * factor);
        }
    }

    private static void addTripleProduct(double[] out, double[] x, double[] a, double[] b) {
        for (int i = 0; i < out.length; i++) {
            out[i] += x[i] * (a[i] * b[i]);
        }
    }
}
