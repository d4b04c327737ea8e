package org.sojourn.core.analysis.psa;

import java.util.Arrays;

/**
 * A sample in four numbers.
 *
 * @param sd with n - 1; NaN for a single value
 * @param lower the 2.5% quantile, as R's type 7
 * @param upper the 97.5% quantile
 */
public record Summary(double mean, double sd, double lower, double upper) {
    private static final double TAIL = 0.025;

    /** So many values are sorted to guess where the tails end. */
    private static final int GUESSED_FROM = 256;

    /** Two and a half times the tail's share of those, so that a guess nearly always holds the whole tail. */
    private static final int GUESSED_RANK = 16;

    public static Summary of(double[] sample) {
        double mean = mean(sample);
        double squares = 0;
        for (double value : sample) {
            squares += (value - mean) * (value - mean);
        }
        return new Summary(
                mean, Math.sqrt(squares / (sample.length - 1)), tailQuantile(sample, 1), -tailQuantile(sample, -1));
    }

    /** Summed around the first value, so that a sample of one value has exactly that mean. */
    public static double mean(double[] sample) {
        double sum = 0;
        for (double value : sample) {
            sum += value - sample[0];
        }
        return sample[0] + sum / sample.length;
    }

    /** The lower quantile of the sample times the sign. Sorting only the tail is several times quicker than the library's selection. */
    private static double tailQuantile(double[] sample, double sign) {
        double position = TAIL * (sample.length - 1);
        int below = (int) position;
        double[] tail = sample.length > 4 * GUESSED_FROM ? upTo(sample, sign, guessedEnd(sample, sign)) : new double[0];
        if (tail.length < below + 2) {
            tail = upTo(sample, sign, Double.POSITIVE_INFINITY);
        }
        Arrays.sort(tail);
        return tail[below] + (position - below) * (tail[Math.min(below + 1, tail.length - 1)] - tail[below]);
    }

    private static double guessedEnd(double[] sample, double sign) {
        double[] some = new double[GUESSED_FROM];
        for (int i = 0; i < some.length; i++) {
            some[i] = sign * sample[i * (sample.length / GUESSED_FROM)];
        }
        Arrays.sort(some);
        return some[GUESSED_RANK];
    }

    private static double[] upTo(double[] sample, double sign, double end) {
        double[] kept = new double[sample.length / 8 + 1];
        int count = 0;
        for (double value : sample) {
            if (!(sign * value > end)) {
                if (count == kept.length) {
                    kept = Arrays.copyOf(kept, sample.length);
                }
                kept[count++] = sign * value;
            }
        }
        return Arrays.copyOf(kept, count);
    }
}
