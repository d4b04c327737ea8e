package org.sojourn.core.analysis.psa;

/** Finds a quantile near one end of a sample by selecting within that end alone, several times quicker than the library does in all of it. */
final class Tail {
    /** From so many values it is guessed where the tail ends. */
    private static final int GUESSED_FROM = 256;

    /** A guess aims at this many times the tail, so that it nearly always holds all of it. */
    private static final double MARGIN = 2.5;

    private Tail() {}

    /** The quantile, as R's type 7, of the sample times the sign. The share is below a third. */
    static double quantile(double[] sample, double share, double sign) {
        double position = share * (sample.length - 1);
        int below = (int) position;
        double[] tail = new double[(int) (2 * MARGIN * share * sample.length)];
        int count = sample.length > 4 * GUESSED_FROM ? gather(sample, sign, guessedEnd(sample, share, sign), tail) : 0;
        if (count < below + 2) {
            tail = new double[sample.length];
            count = gather(sample, sign, Double.POSITIVE_INFINITY, tail);
        }
        int above = Math.min(below + 1, count - 1);
        double upper = select(tail, count, above);
        double lower = above == below ? upper : select(tail, above, below);
        return lower + (position - below) * (upper - lower);
    }

    private static double guessedEnd(double[] sample, double share, double sign) {
        double[] some = new double[GUESSED_FROM];
        for (int i = 0; i < some.length; i++) {
            some[i] = sign * sample[i * (sample.length / GUESSED_FROM)];
        }
        return select(some, some.length, (int) (MARGIN * share * GUESSED_FROM));
    }

    /** Copies the values up to the end into the tail, and gives their number; 0 if they do not fit. */
    private static int gather(double[] sample, double sign, double end, double[] tail) {
        int count = 0;
        for (double value : sample) {
            if (!(sign * value > end)) {
                if (count == tail.length) {
                    return 0;
                }
                tail[count++] = sign * value;
            }
        }
        return count;
    }

    /** The value of a rank, from 0, among the first so many. It leaves the lesser ones before that position (Hoare 1961). */
    private static double select(double[] values, int count, int rank) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            double pivot = values[(low + high) >>> 1];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            low = right < rank ? left : low;
            high = left > rank ? right : high;
        }
        return values[rank];
    }
}
