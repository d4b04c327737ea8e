package org.sojourn.core.survival;

import java.util.stream.DoubleStream;

/** S(t - shift). With a negative shift, the events that would come before time 0 come at time 0. */
public record Shifted(Curve curve, double shift) implements Curve {
    public Shifted {
        Require.finite("The shift of apply_shift", shift);
    }

    @Override
    public double cumulativeHazard(double t) {
        return t < 0 ? 0 : curve.cumulativeHazard(t - shift);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return cumulativeHazard <= 0 ? 0 : Math.max(0, curve.timeAt(cumulativeHazard) + shift);
    }

    @Override
    public DoubleStream corners(double until) {
        return DoubleStream.concat(DoubleStream.of(0), curve.corners(until - shift))
                .map(t -> t + shift)
                .filter(t -> t < until);
    }

    @Override
    public double knownUntil() {
        return curve.knownUntil() + shift;
    }
}
