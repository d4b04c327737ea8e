package org.sojourn.core.sampling;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** A probability whose log-odds are normal. Its moments have no closed form, so they are summed over a grid. */
record LogitNormal(Distribution logOdds) implements Distribution {
    private static final int GRID_POINTS = 2000;
    private static final double GRID_HALF_WIDTH = 9;

    @Override
    public DoubleSupplier sampler(RandomStream random) {
        DoubleSupplier normal = logOdds.sampler(random);
        return () -> expit(normal.getAsDouble());
    }

    @Override
    public double quantile(double p) {
        return expit(logOdds.quantile(p));
    }

    @Override
    public double density(double x) {
        return x <= 0 || x >= 1 ? 0 : logOdds.density(Math.log(x / (1 - x))) / (x * (1 - x));
    }

    @Override
    public double mean() {
        return expectation(x -> x);
    }

    @Override
    public double sd() {
        double mean = mean();
        return Math.sqrt(expectation(x -> (x - mean) * (x - mean)));
    }

    @Override
    public boolean isDiscrete() {
        return false;
    }

    private double expectation(DoubleUnaryOperator of) {
        double step = 2 * GRID_HALF_WIDTH * logOdds.sd() / GRID_POINTS;
        double sum = 0;
        for (int i = -GRID_POINTS / 2; i <= GRID_POINTS / 2; i++) {
            double z = logOdds.mean() + i * step;
            sum += of.applyAsDouble(expit(z)) * logOdds.density(z) * step;
        }
        return sum;
    }

    static double expit(double x) {
        return 1 / (1 + Math.exp(-x));
    }
}
