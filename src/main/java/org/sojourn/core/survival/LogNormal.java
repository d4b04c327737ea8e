package org.sojourn.core.survival;

import org.sojourn.core.survival.math.Tails;

/** Log time is normal, as R's {@code plnorm}. */
public record LogNormal(double meanlog, double sdlog) implements Curve {
    public LogNormal {
        Require.finite("The meanlog of lognormal", meanlog);
        Require.positive("The sdlog of lognormal", sdlog);
    }

    @Override
    public double cumulativeHazard(double t) {
        return t <= 0 ? 0 : Tails.normal((Math.log(t) - meanlog) / sdlog);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return cumulativeHazard <= 0 ? 0 : Math.exp(meanlog + sdlog * Tails.inverseNormal(cumulativeHazard));
    }
}
