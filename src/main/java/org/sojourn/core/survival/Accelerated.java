package org.sojourn.core.survival;

import java.util.stream.DoubleStream;
import org.sojourn.core.model.TimeUnit;

/** S(t / factor): every time is {@code factor} times as long. This also changes a curve's unit of time. */
public record Accelerated(Curve curve, double factor) implements Curve {
    public Accelerated {
        Require.positive("The acceleration factor of apply_af", factor);
    }

    /** A curve whose own time is in {@code unit}, as one in years. */
    public static Curve inYears(Curve curve, TimeUnit unit) {
        return unit == TimeUnit.YEARS ? curve : new Accelerated(curve, 1 / unit.perYear());
    }

    @Override
    public double cumulativeHazard(double t) {
        return curve.cumulativeHazard(t / factor);
    }

    @Override
    public double hazardBetween(double from, double to) {
        return curve.hazardBetween(from / factor, to / factor);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return factor * curve.timeAt(cumulativeHazard);
    }

    @Override
    public DoubleStream corners(double until) {
        return curve.corners(until / factor).map(t -> t * factor);
    }

    @Override
    public double knownUntil() {
        return factor * curve.knownUntil();
    }
}
