package org.sojourn.core.survival.math;

/** Searches in an array that never falls and may hold ties, among which {@code Arrays.binarySearch} would pick any. */
public final class Sorted {
    private Sorted() {}

    public static int countBelow(double[] values, double limit) {
        return countAtMost(values, Math.nextDown(limit));
    }

    public static int countAtMost(double[] values, double limit) {
        return firstAbove(values, 0, values.length, limit);
    }

    /** The first position from {@code from} whose value is above the limit, or {@code to} if none before it is. */
    public static int firstAbove(double[] values, int from, int to, double limit) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] <= limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
