package org.sojourn.core.survival;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.survival.math.RunningTotal;

/**
 * A curve whose cumulative hazard grows, in each cycle, by the larger of two curves' increases. It keeps patients from
 * outliving the general population. All time past the limit on cycles is taken as one last cycle.
 */
public final class MaxHazard implements Curve {
    private static final double WHOLE = 1e-9;

    private final Curve first;
    private final Curve second;
    private final double cycleLength;
    private final RunningTotal wholeCycles;

    public MaxHazard(Curve first, Curve second, double cycleLength) {
        Require.positive("The cycle length", cycleLength);
        this.first = first;
        this.second = second;
        this.cycleLength = cycleLength;
        wholeCycles = new RunningTotal(cycle -> larger(cycle * cycleLength, (cycle + 1) * cycleLength));
    }

    @Override
    public double cumulativeHazard(double t) {
        if (t < 0) {
            return 0;
        }
        int done = (int) Math.min(Limits.CYCLES, Math.max(0, Math.ceil(t / cycleLength - WHOLE) - 1));
        double before = wholeCycles.ofFirst(done);
        return before == Double.POSITIVE_INFINITY ? before : before + larger(done * cycleLength, t);
    }

    /** A waning effect makes a new curve in every cycle, which must not cost a sum over all the cycles before. */
    @Override
    public double hazardBetween(double from, double to) {
        double cycles = from / cycleLength;
        boolean withinCycle = Math.abs(cycles - Math.rint(cycles)) < WHOLE && to - from < cycleLength * (1 + WHOLE);
        return withinCycle ? larger(from, to) : Curve.super.hazardBetween(from, to);
    }

    @Override
    public DoubleStream corners(double until) {
        DoubleStream cycleEnds = IntStream.rangeClosed(1, (int) Math.min(Limits.CYCLES, until / cycleLength))
                .mapToDouble(cycle -> cycle * cycleLength)
                .filter(t -> t < until);
        return DoubleStream.concat(cycleEnds, DoubleStream.concat(first.corners(until), second.corners(until)));
    }

    @Override
    public double knownUntil() {
        return Math.min(first.knownUntil(), second.knownUntil());
    }

    private double larger(double from, double to) {
        return Math.max(first.hazardBetween(from, to), second.hazardBetween(from, to));
    }
}
