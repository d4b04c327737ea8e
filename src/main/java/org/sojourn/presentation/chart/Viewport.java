package org.sojourn.presentation.chart;

/** The part of a chart in view, in the units of its axes. */
public record Viewport(double left, double right, double bottom, double top) {
    /** What holds no point at all. */
    static final Viewport NOTHING = new Viewport(
            Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    /** The smallest that holds every finite point. */
    public static Viewport around(double[] x, double[] y) {
        Viewport all = NOTHING;
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i]) && Double.isFinite(y[i])) {
                all = all.and(new Viewport(x[i], x[i], y[i], y[i]));
            }
        }
        return all;
    }

    Viewport and(Viewport other) {
        return new Viewport(
                Math.min(left, other.left),
                Math.max(right, other.right),
                Math.min(bottom, other.bottom),
                Math.max(top, other.top));
    }

    /** Whether doubles can still tell apart the ticks between two ends. */
    public static boolean isWide(double low, double high) {
        return Double.isFinite(high - low)
                && high - low > Math.max(1e-100, 1e-9 * Math.max(Math.abs(low), Math.abs(high)));
    }
}
