package org.sojourn.core.survival.math;

/**
 * Royston and Parmar's natural cubic spline basis: 1, x, and a term for each inner knot. It is straight outside the
 * boundary knots.
 */
public final class SplineBasis {
    private final double[] knots;

    /** The knots rise, and include the boundary ones. */
    public SplineBasis(double... knots) {
        this.knots = knots.clone();
    }

    /** The number of terms, which is that of the knots. */
    public int size() {
        return knots.length;
    }

    public double knot(int index) {
        return knots[index];
    }

    public double[] knots() {
        return knots.clone();
    }

    public double value(int term, double x) {
        if (term < 2) {
            return term == 0 ? 1 : x;
        }
        double last = knots[knots.length - 1];
        if (x > last) {
            // The cubes would cancel, and lose their digits far out.
            return value(term, last) + slope(term, last) * (x - last);
        }
        double inner = Math.max(0, x - knots[term - 1]);
        double outer = Math.max(0, x - knots[0]);
        return inner * inner * inner - share(term) * outer * outer * outer;
    }

    public double slope(int term, double x) {
        if (term < 2) {
            return term;
        }
        double within = Math.min(x, knots[knots.length - 1]);
        double inner = Math.max(0, within - knots[term - 1]);
        double outer = Math.max(0, within - knots[0]);
        return 3 * (inner * inner - share(term) * outer * outer);
    }

    private double share(int term) {
        double last = knots[knots.length - 1];
        return (last - knots[term - 1]) / (last - knots[0]);
    }
}
