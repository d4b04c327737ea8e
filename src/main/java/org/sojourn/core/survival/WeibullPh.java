package org.sojourn.core.survival;

/** S(t) = exp(-scale t^shape): the Weibull in its proportional-hazards form. */
public record WeibullPh(double shape, double scale) implements Curve {
    public WeibullPh {
        Require.positive("The shape of weibull_ph", shape);
        Require.positive("The scale of weibull_ph", scale);
    }

    @Override
    public double cumulativeHazard(double t) {
        return t <= 0 ? 0 : scale * Math.pow(t, shape);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return cumulativeHazard <= 0 ? 0 : Math.pow(cumulativeHazard / scale, 1 / shape);
    }
}
