package org.sojourn.core.survival;

/**
 * Inverts a cumulative hazard that has no closed inverse. Unlike a library's root finder, it gives the earliest time
 * where the curve is flat, and never asks a curve past its known end without need.
 */
final class TimeSearch {
    /** An event that has not come by then never does. */
    private static final double LATEST = 1e100;

    private static final double EARLIEST = 1e-100;
    private static final double TOLERANCE = 1e-13;
    private static final int MOST_STEPS = 200;

    private TimeSearch() {}

    static double timeAt(Curve curve, double target) {
        if (target <= 0) {
            return 0;
        }
        double known = curve.knownUntil();
        double high = Math.min(1, known);
        double atHigh = curve.cumulativeHazard(high);
        double low = high;
        double atLow = atHigh;
        for (double factor = 4; atHigh < target; factor *= 2) {
            if (high > LATEST) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            atLow = atHigh;
            // Going past what the curve knows is left to last, as it then refuses.
            high = high < known ? Math.min(high * factor, known) : high * factor + EARLIEST;
            atHigh = curve.cumulativeHazard(high);
        }
        for (double factor = 4; atLow >= target; factor *= 2) {
            if (low < EARLIEST) {
                return 0;
            }
            high = low;
            atHigh = atLow;
            low /= factor;
            atLow = curve.cumulativeHazard(low);
        }
        return between(curve, target, low, Math.log(atLow / target), high, Math.log(atHigh / target));
    }

    /** False position (Anderson and Björck's) on log H against log t, where most curves are nearly straight. */
    private static double between(Curve curve, double target, double low, double below, double high, double above) {
        int lastSide = 0;
        for (int step = 0; step < MOST_STEPS && high - low > TOLERANCE * high; step++) {
            double share = below / (below - above);
            if (!Double.isFinite(above - below) || Double.isNaN(share) || (step > 8 && step % 2 == 0)) {
                share = 0.5;
            }
            double margin = 0.4 * TOLERANCE * high;
            double t = Math.max(low + margin, Math.min(high - margin, low * Math.pow(high / low, share)));
            double reached = curve.cumulativeHazard(t);
            double gap = Math.log(reached / target);
            if (reached >= target) {
                below *= lastSide > 0 ? damping(gap, above) : 1;
                high = t;
                above = gap;
                lastSide = 1;
            } else {
                above *= lastSide < 0 ? damping(gap, below) : 1;
                low = t;
                below = gap;
                lastSide = -1;
            }
        }
        return high;
    }

    private static double damping(double gap, double gapBefore) {
        double factor = 1 - gap / gapBefore;
        return factor > 0 ? factor : 0.5;
    }
}
