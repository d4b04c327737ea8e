package org.sojourn.core.survival;

/** S(t) = exp(-rate t). With a rate of 0 the event never comes. */
public record Exponential(double rate) implements Curve {
    public Exponential {
        Require.notNegative("The rate of exponential", rate);
    }

    @Override
    public double cumulativeHazard(double t) {
        return t <= 0 || rate == 0 ? 0 : rate * t;
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return cumulativeHazard <= 0 ? 0 : cumulativeHazard / Math.abs(rate); // abs, as -0 is a rate too
    }
}
