package org.sojourn.core.survival;

/** S(t) = exp(-rate / shape (e^(shape t) - 1)). A shape of 0 is exponential; a negative one levels off. */
public record Gompertz(double shape, double rate) implements Curve {
    public Gompertz {
        Require.finite("The shape of gompertz", shape);
        Require.notNegative("The rate of gompertz", rate);
    }

    @Override
    public double cumulativeHazard(double t) {
        if (t <= 0 || rate == 0) {
            return 0;
        }
        return rate * (shape == 0 ? t : NearZero.expm1(shape * t) / shape);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        if (cumulativeHazard <= 0) {
            return 0;
        }
        double withoutShape = cumulativeHazard / Math.abs(rate);
        if (shape == 0) {
            return withoutShape;
        }
        return shape * withoutShape <= -1 ? Double.POSITIVE_INFINITY : NearZero.log1p(shape * withoutShape) / shape;
    }
}
