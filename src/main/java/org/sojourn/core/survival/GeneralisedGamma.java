package org.sojourn.core.survival;

import org.sojourn.core.survival.math.Tails;

/** Prentice's (1974) generalised gamma. It is log-normal at q = 0, Weibull at q = 1 and gamma at q = sigma. */
public record GeneralisedGamma(double mu, double sigma, double q) implements Curve {
    public GeneralisedGamma {
        Require.finite("The mu of gengamma", mu);
        Require.positive("The sigma of gengamma", sigma);
        Require.finite("The Q of gengamma", q * q);
    }

    @Override
    public double cumulativeHazard(double t) {
        return t <= 0 ? 0 : Tails.generalisedGamma((Math.log(t) - mu) / sigma, q);
    }
}
