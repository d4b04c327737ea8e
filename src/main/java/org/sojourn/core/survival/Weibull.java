package org.sojourn.core.survival;

/** S(t) = exp(-(t / scale)^shape), as R's {@code pweibull}. */
public record Weibull(double shape, double scale) implements Curve {
    public Weibull {
        Require.positive("The shape of weibull", shape);
        Require.positive("The scale of weibull", scale);
    }

    @Override
    public double cumulativeHazard(double t) {
        return t <= 0 ? 0 : Math.pow(t / scale, shape);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return cumulativeHazard <= 0 ? 0 : scale * Math.pow(cumulativeHazard, 1 / shape);
    }
}
