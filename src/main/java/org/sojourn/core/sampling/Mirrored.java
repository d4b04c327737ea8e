package org.sojourn.core.sampling;

import java.util.function.DoubleSupplier;

/** The negative of a continuous distribution. */
record Mirrored(Continuous original) implements Distribution {
    @Override
    public DoubleSupplier sampler(RandomStream random) {
        DoubleSupplier draws = original.sampler(random);
        return () -> -draws.getAsDouble();
    }

    @Override
    public double quantile(double p) {
        return -original.quantile(Math.min(1 - p, Math.nextDown(1.0)));
    }

    @Override
    public double density(double x) {
        return original.density(-x);
    }

    @Override
    public double mean() {
        return -original.mean();
    }

    @Override
    public double sd() {
        return original.sd();
    }

    @Override
    public boolean isDiscrete() {
        return false;
    }
}
