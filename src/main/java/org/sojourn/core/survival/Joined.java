package org.sojourn.core.survival;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.core.model.problem.InvalidInput;

/** The first curve up to and including {@code at}, then the second's hazard, on the same clock. */
public record Joined(Curve first, Curve second, double at) implements Curve {
    public Joined {
        Require.notNegative("The time at which curves join", at);
    }

    /** Each curve hands over to the next at the time of the same index. */
    public static Curve of(List<Curve> curves, double... at) {
        if (at.length != curves.size() - 1) {
            throw new InvalidInput("join needs one time fewer than curves, but has " + curves.size() + " curves and "
                    + at.length + " times in at.");
        }
        Require.rising("times at which curves join", at);
        Curve joined = curves.get(0);
        for (int i = 0; i < at.length; i++) {
            joined = new Joined(joined, curves.get(i + 1), at[i]);
        }
        return joined;
    }

    @Override
    public double cumulativeHazard(double t) {
        if (t <= at * Steps.ROUNDING) {
            return first.cumulativeHazard(t);
        }
        double before = first.cumulativeHazard(at);
        return before == Double.POSITIVE_INFINITY ? before : before + second.hazardBetween(at, t);
    }

    @Override
    public double hazardBetween(double from, double to) {
        if (to <= at * Steps.ROUNDING) {
            return first.hazardBetween(from, to);
        }
        if (from <= at) {
            return first.hazardBetween(from, at) + second.hazardBetween(at, to);
        }
        // An empty span has no hazard, unless nobody is left.
        return first.hazardBetween(at, at) + second.hazardBetween(from, to);
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        double before = first.cumulativeHazard(at);
        if (cumulativeHazard <= before) {
            return Math.min(at, first.timeAt(cumulativeHazard));
        }
        double skipped = second.cumulativeHazard(at);
        return skipped == Double.POSITIVE_INFINITY
                ? at
                : Math.max(at, second.timeAt(skipped + (cumulativeHazard - before)));
    }

    @Override
    public DoubleStream corners(double until) {
        if (until <= at) {
            return first.corners(until);
        }
        DoubleStream later = second.corners(until).filter(t -> t > at);
        return DoubleStream.concat(DoubleStream.concat(first.corners(at), DoubleStream.of(at)), later);
    }

    @Override
    public double knownUntil() {
        return first.knownUntil() * Steps.ROUNDING < at ? first.knownUntil() : Math.max(at, second.knownUntil());
    }
}
