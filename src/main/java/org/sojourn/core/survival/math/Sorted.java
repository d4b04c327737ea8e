package org.sojourn.core.survival.math;

/** Searches in an array that never falls and may hold ties. */
public final class Sorted {
    private Sorted() {}

    public static int countBelow(double[] values, double limit) {
        return countAtMost(values, Math.nextDown(limit));
    }

    public static int countAtMost(double[] values, double limit) {
        int low = 0;
        int high = values.length;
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
