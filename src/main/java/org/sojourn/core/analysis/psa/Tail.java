package org.sojourn.core.analysis.psa;

import java.util.Arrays;

/** Finds a quantile near one end of a sample in one pass, without the copy of it that the library's selection makes. */
final class Tail {
    private Tail() {}

    /** The quantile, as R's type 7, of the sample times the sign. */
    static double quantile(double[] sample, double share, double sign) {
        double position = share * (sample.length - 1);
        int below = (int) position;
        if (sample.length == 1) {
            return sign * sample[0];
        }
        // A heap of the least values so far, with the greatest of them on top.
        double[] least = new double[below + 2];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (double value : sample) {
            if (sign * value < least[0]) {
                replaceTop(least, sign * value);
            }
        }
        double atBelow = least.length == 2 ? least[1] : Math.max(least[1], least[2]);
        return atBelow + (position - below) * (least[0] - atBelow);
    }

    private static void replaceTop(double[] heap, double value) {
        int at = 0;
        for (int child = 1; child < heap.length; child = 2 * at + 1) {
            if (child + 1 < heap.length) {
                child += heap[child + 1] > heap[child] ? 1 : 0;
            }
            if (heap[child] <= value) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = value;
    }
}
