package org.sojourn.core.survival;

import java.util.stream.DoubleStream;

/** S(t)^ratio. With a ratio of 0 the event never comes. */
public record HazardRatio(Curve curve, double ratio) implements Curve {
    public HazardRatio {
        Require.notNegative("The hazard ratio of apply_hr", ratio);
    }

    @Override
    public double cumulativeHazard(double t) {
        return ratio == 0 ? 0 : ratio * curve.cumulativeHazard(t);
    }

    @Override
    public double hazardBetween(double from, double to) {
        return ratio == 0 ? 0 : ratio * curve.hazardBetween(from, to);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        if (cumulativeHazard <= 0) {
            return 0;
        }
        return ratio == 0 ? Double.POSITIVE_INFINITY : curve.timeAt(cumulativeHazard / ratio);
    }

    @Override
    public DoubleStream corners(double until) {
        return curve.corners(until);
    }

    @Override
    public double knownUntil() {
        return curve.knownUntil();
    }
}
