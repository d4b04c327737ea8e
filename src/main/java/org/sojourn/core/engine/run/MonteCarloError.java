package org.sojourn.core.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Monte Carlo error of a simulation: the covariance of its estimates of each strategy's cost and effect. The
 * strategies share their patients' random numbers, so a difference is far surer than the two totals suggest.
 */
public final class MonteCarloError {
    private final double[][] covariance;

    /** Rows and columns go cost, effect, cost, effect… by strategy. */
    public MonteCarloError(double[][] covariance) {
        this.covariance = covariance;
    }

    /** The standard errors of some sums, from what each batch of patients' deviations give for them. */
    public static Optional<double[]> ofDeviations(List<double[]> batches) {
        return batches.stream().findFirst().map(first -> IntStream.range(0, first.length)
                .mapToDouble(i -> Math.sqrt(batches.stream()
                        .mapToDouble(batch -> batch[i] * batch[i])
                        .sum()))
                .toArray());
    }

    /** The standard error of one sum; NaN without batches. */
    public static <T> double ofSum(List<T> deviations, ToDoubleFunction<T> sum) {
        return deviations.isEmpty()
                ? Double.NaN
                : Math.sqrt(deviations.stream()
                        .mapToDouble(sum)
                        .map(one -> one * one)
                        .sum());
    }

    public static int packedLength(int strategies) {
        return strategies * (2 * strategies + 1);
    }

    /** The reverse of {@link #packed}. */
    public static MonteCarloError unpacked(double[] packed) {
        int size = (int) Math.sqrt(2.0 * packed.length);
        double[][] covariance = new double[size][size];
        int next = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = packed[next++];
                covariance[j][i] = covariance[i][j];
            }
        }
        return new MonteCarloError(covariance);
    }

    /** The covariance's lower triangle, row by row. */
    public double[] packed() {
        return IntStream.range(0, covariance.length)
                .boxed()
                .flatMapToDouble(i -> Arrays.stream(covariance[i], 0, i + 1))
                .toArray();
    }

    public double costError(int strategy) {
        return Math.sqrt(covariance[2 * strategy][2 * strategy]);
    }

    public double effectError(int strategy) {
        return Math.sqrt(covariance[2 * strategy + 1][2 * strategy + 1]);
    }

    public double extraCostError(int strategy, int versus) {
        return errorOfDifference(strategy, versus, 1, 0);
    }

    public double extraEffectError(int strategy, int versus) {
        return errorOfDifference(strategy, versus, 0, 1);
    }

    public double netBenefitError(int strategy, double wtp) {
        return errorOf(new int[] {2 * strategy, 2 * strategy + 1}, new double[] {-1, wtp});
    }

    public double extraNetBenefitError(int strategy, int versus, double wtp) {
        return errorOfDifference(strategy, versus, -1, wtp);
    }

    /** By the delta method: net benefit at the ICER itself is 0, and its error is shared among the extra effects. */
    public double icerError(int strategy, int versus, double extraCost, double extraEffect) {
        return extraNetBenefitError(strategy, versus, extraCost / extraEffect) / Math.abs(extraEffect);
    }

    /** The noise of the estimates multiplied by a factor. */
    public MonteCarloError times(double factor) {
        return combined(this, factor * factor, 0);
    }

    /** The noise of the sum of these estimates and independent others. */
    public MonteCarloError plus(MonteCarloError other) {
        return combined(other, 1, 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MonteCarloError noise && Arrays.deepEquals(covariance, noise.covariance);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(covariance);
    }

    private MonteCarloError combined(MonteCarloError other, double own, double others) {
        double[][] sum = new double[covariance.length][covariance.length];
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[i][j] = own * covariance[i][j] + others * other.covariance[i][j];
            }
        }
        return new MonteCarloError(sum);
    }

    private double errorOfDifference(int strategy, int versus, double onCost, double onEffect) {
        return errorOf(
                new int[] {2 * strategy, 2 * versus, 2 * strategy + 1, 2 * versus + 1},
                new double[] {onCost, -onCost, onEffect, -onEffect});
    }

    private double errorOf(int[] positions, double[] weights) {
        double variance = 0;
        for (int i = 0; i < positions.length; i++) {
            double row = 0;
            for (int j = 0; j < positions.length; j++) {
                row += weights[j] * covariance[positions[i]][positions[j]];
            }
            variance += weights[i] * row;
        }
        return Math.sqrt(Math.max(0, variance));
    }
}
