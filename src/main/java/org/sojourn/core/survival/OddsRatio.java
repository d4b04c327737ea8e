package org.sojourn.core.survival;

import java.util.stream.DoubleStream;
import org.sojourn.core.survival.math.Tails;

/** The odds of having had the event, (1 - S) / S, times {@code ratio}. */
public record OddsRatio(Curve curve, double ratio) implements Curve {
    public OddsRatio {
        Require.positive("The odds ratio of apply_or", ratio);
    }

    @Override
    public double cumulativeHazard(double t) {
        return withOddsTimes(curve.cumulativeHazard(t), ratio);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        return cumulativeHazard <= 0 ? 0 : curve.timeAt(withOddsTimes(cumulativeHazard, 1 / ratio));
    }

    @Override
    public DoubleStream corners(double until) {
        return curve.corners(until);
    }

    @Override
    public double knownUntil() {
        return curve.knownUntil();
    }

    private static double withOddsTimes(double cumulativeHazard, double factor) {
        return Tails.logistic(Tails.inverseLogistic(cumulativeHazard) + Math.log(factor));
    }
}
