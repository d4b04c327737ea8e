package org.sojourn.core.survival;

import org.sojourn.core.survival.math.Tails;

/** The gamma distribution, as R's {@code pgamma(t, shape, rate)}. */
public record Gamma(double shape, double rate) implements Curve {
    public Gamma {
        Require.positive("The shape of gamma", shape);
        Require.positive("The rate of gamma", rate);
    }

    @Override
    public double cumulativeHazard(double t) {
        return t <= 0 ? 0 : Tails.gamma(shape, Math.log(rate * t));
    }
}
