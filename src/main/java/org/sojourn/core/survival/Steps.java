package org.sojourn.core.survival;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.math.Sorted;

/** Survival that drops at given times and is level between them. A drop counts from its own time on. */
public final class Steps implements Curve {
    /** Seven cycles of 1/12 must reach a step at seven months, whichever way their product rounds. */
    static final double ROUNDING = 1 + 1e-11;

    private final double[] times;
    private final double[] hazards;
    private final double knownUntil;
    private final String name;

    private Steps(double[] times, double[] hazards, double knownUntil, String name) {
        this.times = times;
        this.hazards = hazards;
        this.knownUntil = knownUntil;
        this.name = name;
    }

    /** The event at exactly this time. */
    public static Steps fixedTime(double time) {
        Require.notNegative("The time of fixed_time", time);
        double never = Double.POSITIVE_INFINITY;
        return new Steps(new double[] {time}, new double[] {never}, never, "fixed_time");
    }

    /** Through a table's rows, in any order. Past the last row survival stays as it is. */
    public static Steps ofTable(String table, double[] times, double[] survival) {
        int[] order = IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(row -> times[row])
                        .thenComparingDouble(row -> -survival[row]))
                .mapToInt(row -> row)
                .toArray();
        double before = 1;
        for (int row : order) {
            String where = " in row " + (row + 1) + " of " + table;
            Require.notNegative("The time" + where, times[row]);
            Require.probability("The survival" + where, survival[row]);
            if (survival[row] > before) {
                throw new InvalidInput("Survival rises from " + Numbers.brief(before) + " to "
                        + Numbers.brief(survival[row]) + where + ", at time " + Numbers.brief(times[row]) + ".");
            }
            before = survival[row];
        }
        return estimate(
                table,
                Arrays.stream(order).mapToDouble(row -> times[row]).toArray(),
                Arrays.stream(order).mapToDouble(row -> survival[row]).toArray(),
                Double.POSITIVE_INFINITY);
    }

    /** An estimate from follow-up that ends at {@code knownUntil}. Times never fall and survival never rises. */
    public static Steps estimate(String name, double[] times, double[] survival, double knownUntil) {
        double[] hazards =
                Arrays.stream(survival).map(s -> Math.abs(Math.log(s))).toArray();
        return new Steps(times.clone(), hazards, knownUntil, name);
    }

    @Override
    public double cumulativeHazard(double t) {
        if (t > knownUntil * ROUNDING) {
            throw pastTheEnd("at " + Numbers.brief(t) + " years");
        }
        int passed = Sorted.countAtMost(times, t * ROUNDING);
        return passed == 0 ? 0 : hazards[passed - 1];
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        if (cumulativeHazard <= 0) {
            return 0;
        }
        int step = Sorted.countBelow(hazards, cumulativeHazard);
        if (step < times.length) {
            return times[step];
        }
        if (knownUntil < Double.POSITIVE_INFINITY) {
            throw pastTheEnd("later");
        }
        return knownUntil;
    }

    @Override
    public DoubleStream corners(double until) {
        return Arrays.stream(times).filter(time -> time < until);
    }

    @Override
    public double knownUntil() {
        return knownUntil;
    }

    private InvalidInput pastTheEnd(String when) {
        return new InvalidInput("The Kaplan-Meier curve " + name + " ends at " + Numbers.brief(knownUntil)
                + " years, its last observed time, but is needed " + when + ". Continue it with join(" + name
                + ", another_curve, at = a time before its end).");
    }
}
