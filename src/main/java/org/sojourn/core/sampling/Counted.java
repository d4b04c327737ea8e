package org.sojourn.core.sampling;

import java.util.function.DoubleSupplier;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** A count, divided by a size where a proportion is wanted. */
record Counted(DiscreteDistribution count, double size) implements Distribution {
    @Override
    public DoubleSupplier sampler(RandomStream random) {
        DiscreteDistribution.Sampler sampler = count.createSampler(random);
        return () -> sampler.sample() / size;
    }

    @Override
    public double quantile(double p) {
        return count.inverseCumulativeProbability(p) / size;
    }

    @Override
    public double density(double x) {
        return count.probability((int) Math.rint(x * size));
    }

    @Override
    public double mean() {
        return count.getMean() / size;
    }

    @Override
    public double sd() {
        return Math.sqrt(count.getVariance()) / size;
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }
}
