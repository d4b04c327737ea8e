package org.sojourn.core.analysis.psa;

/**
 * A sample in four numbers.
 *
 * @param sd with n - 1; NaN for a single value
 * @param lower the 2.5% quantile, as R's type 7
 * @param upper the 97.5% quantile
 */
public record Summary(double mean, double sd, double lower, double upper) {
    private static final double TAIL = 0.025;

    public static Summary of(double[] sample) {
        double mean = mean(sample);
        return new Summary(
                mean,
                Math.sqrt(squaresAround(mean, sample) / (sample.length - 1)),
                Tail.quantile(sample, TAIL, 1),
                -Tail.quantile(sample, TAIL, -1));
    }

    /** Summed around the first value, so that a sample of one value has exactly that mean. */
    public static double mean(double[] sample) {
        double sum = 0;
        for (double value : sample) {
            sum += value - sample[0];
        }
        return sample[0] + sum / sample.length;
    }

    static double squaresAround(double mean, double[] sample) {
        double squares = 0;
        for (double value : sample) {
            squares += (value - mean) * (value - mean);
        }
        return squares;
    }
}
