package org.sojourn.core.sampling;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.StatUtils;

/** Each of some values, equally often. With one value it is a parameter that does not vary. */
final class Empirical implements Distribution {
    private final double[] sorted;

    Empirical(double... values) {
        sorted = values.clone();
        Arrays.sort(sorted);
    }

    @Override
    public DoubleSupplier sampler(RandomStream random) {
        return () -> sorted[random.nextInt(sorted.length)];
    }

    @Override
    public double quantile(double p) {
        return sorted[Math.max(0, (int) Math.ceil(p * sorted.length) - 1)];
    }

    @Override
    public double density(double x) {
        double nearest = Arrays.stream(sorted)
                .reduce((a, b) -> Math.abs(b - x) < Math.abs(a - x) ? b : a)
                .orElseThrow();
        return (double) Arrays.stream(sorted).filter(value -> value == nearest).count() / sorted.length;
    }

    @Override
    public double mean() {
        return Arrays.stream(sorted).average().orElseThrow();
    }

    @Override
    public double sd() {
        return Math.sqrt(StatUtils.populationVariance(sorted));
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }
}
