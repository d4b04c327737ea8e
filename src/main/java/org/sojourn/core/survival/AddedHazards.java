package org.sojourn.core.survival;

import java.util.List;
import java.util.stream.DoubleStream;

/** The product of two curves' survival: whichever of two independent events comes first. */
public record AddedHazards(Curve first, Curve second) implements Curve {
    /** At least one curve. */
    public static Curve of(List<Curve> curves) {
        return curves.stream().reduce(AddedHazards::new).orElseThrow();
    }

    @Override
    public double cumulativeHazard(double t) {
        return first.cumulativeHazard(t) + second.cumulativeHazard(t);
    }

    @Override
    public double hazardBetween(double from, double to) {
        return first.hazardBetween(from, to) + second.hazardBetween(from, to);
    }

    @Override
    public DoubleStream corners(double until) {
        return DoubleStream.concat(first.corners(until), second.corners(until));
    }

    @Override
    public double knownUntil() {
        return Math.min(first.knownUntil(), second.knownUntil());
    }
}
