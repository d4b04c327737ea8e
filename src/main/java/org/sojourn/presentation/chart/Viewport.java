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

    /** Nearer for a factor under 1, with the given point staying where it is. */
    public Viewport scaled(double factor, double x, double y) {
        return new Viewport(
                x + (left - x) * factor, x + (right - x) * factor, y + (bottom - y) * factor, y + (top - y) * factor);
    }

    /** By shares of its width and height. */
    public Viewport moved(double across, double up) {
        double dx = across * (right - left);
        double dy = up * (top - bottom);
        return new Viewport(left + dx, right + dx, bottom + dy, top + dy);
    }

    /** Slid, and if need be shrunk, to lie inside another. */
    public Viewport within(Viewport whole) {
        double[] across = within(left, right, whole.left, whole.right);
        double[] up = within(bottom, top, whole.bottom, whole.top);
        return new Viewport(across[0], across[1], up[0], up[1]);
    }

    private static double[] within(double low, double high, double least, double most) {
        double from = Math.max(least, Math.min(low, most - (high - low)));
        return high - low >= (most - least) * (1 - 1e-9)
                ? new double[] {least, most}
                : new double[] {from, from + high - low};
    }

    /** Whether doubles can still tell its ticks apart. */
    public boolean isDrawable() {
        return isWide(left, right) && isWide(bottom, top);
    }

    static boolean isWide(double low, double high) {
        return Double.isFinite(high - low)
                && high - low > Math.max(1e-100, 1e-9 * Math.max(Math.abs(low), Math.abs(high)));
    }
}
