package org.sojourn.core.sampling;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.statistics.distribution.ContinuousDistribution;

/** One of the library's continuous distributions, with the quickest sampler for it. */
record Continuous(ContinuousDistribution shape, Function<RandomStream, DoubleSupplier> samplers)
        implements Distribution {
    Continuous(ContinuousDistribution shape) {
        this(shape, random -> shape.createSampler(random)::sample);
    }

    @Override
    public DoubleSupplier sampler(RandomStream random) {
        return samplers.apply(random);
    }

    @Override
    public double quantile(double p) {
        return shape.inverseCumulativeProbability(p);
    }

    @Override
    public double density(double x) {
        return shape.density(x);
    }

    @Override
    public double mean() {
        return shape.getMean();
    }

    @Override
    public double sd() {
        return Math.sqrt(shape.getVariance());
    }

    @Override
    public boolean isDiscrete() {
        return false;
    }
}
