package org.sojourn.core.survival;

import org.sojourn.core.survival.math.Tails;

/** S(t) = 1 / (1 + (t / scale)^shape). The scale is the median. */
public record LogLogistic(double shape, double scale) implements Curve {
    public LogLogistic {
        Require.positive("The shape of loglogistic", shape);
        Require.positive("The scale of loglogistic", scale);
    }

    @Override
    public double cumulativeHazard(double t) {
        return t <= 0 ? 0 : Tails.logistic(shape * Math.log(t / scale));
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return cumulativeHazard <= 0 ? 0 : scale * Math.exp(Tails.inverseLogistic(cumulativeHazard) / shape);
    }
}
