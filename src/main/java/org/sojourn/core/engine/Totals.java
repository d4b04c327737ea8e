package org.sojourn.core.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.engine.run.Tally;
import org.sojourn.core.model.problem.Problem;

/** Each strategy's discounted cost and effect a person, over the population, for some parameter sets or groups. */
public final class Totals {
    private final double[][] cost;
    private final double[][] effect;
    private final double[] people;
    private final double[] weight;
    private final boolean[] crossed;
    private final Map<Integer, MonteCarloError> noise = new HashMap<>();
    private final Map<Integer, List<Problem>> faults = new HashMap<>();

    Totals(int strategies, int count) {
        cost = new double[strategies][count];
        effect = new double[strategies][count];
        people = new double[count];
        weight = new double[count];
        crossed = new boolean[count];
    }

    /** Adds so many lanes of a tally, from the lane {@code at} on, to as many entries from {@code index} on. */
    void add(int index, Tally tally, int at, int count, double share) {
        for (int strategy = 0; strategy < cost.length; strategy++) {
            add(cost[strategy], index, tally.cost(strategy), at, count, share);
            add(effect[strategy], index, tally.effect(strategy), at, count, share);
        }
        add(people, index, tally.people(), at, count, share);
        boolean[] crossings = tally.crossed();
        for (int i = 0; i < count; i++) {
            weight[index + i] += share;
            crossed[index + i] |= crossings[at + i];
        }
        for (int i = 0; tally.isNoisy() && i < count; i++) {
            int entry = index + i;
            tally.noise(at + i).ifPresent(part -> noise.merge(entry, part.times(share), MonteCarloError::plus));
        }
    }

    private static void add(double[] sums, int index, double[] values, int at, int count, double share) {
        for (int i = 0; i < count; i++) {
            sums[index + i] += share * values[at + i];
        }
    }

    /** Fails each set that has no people. */
    void requirePeople(IntFunction<Problem> nobody) {
        for (int index = 0; index < people.length; index++) {
            if (!(people[index] > 0)) {
                fail(index, List.of(nobody.apply(index)));
            }
        }
    }

    /** The first faults of a set stand. */
    void fail(int index, List<Problem> problems) {
        faults.putIfAbsent(index, problems);
    }

    public int count() {
        return people.length;
    }

    public int strategies() {
        return cost.length;
    }

    /** NaN for a set that {@link #failed}. */
    public double cost(int strategy, int index) {
        return failed(index) ? Double.NaN : cost[strategy][index] / people[index];
    }

    /** NaN for a set that {@link #failed}. */
    public double effect(int strategy, int index) {
        return failed(index) ? Double.NaN : effect[strategy][index] / people[index];
    }

    /** Writes every set's {@link #cost} and {@link #effect} into two columns, from a position on. */
    public void copyTo(int strategy, double[] costs, double[] effects, int start) {
        copyTo(cost[strategy], costs, start);
        copyTo(effect[strategy], effects, start);
    }

    private void copyTo(double[] sums, double[] column, int start) {
        for (int index = 0; index < sums.length; index++) {
            column[start + index] = sums[index] / people[index];
        }
        for (int index : faults.keySet()) {
            column[start + index] = Double.NaN;
        }
    }

    /** The first set that {@link #failed}. */
    public OptionalInt firstFailed() {
        return faults.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Collections.min(faults.keySet()));
    }

    /** By strategy. */
    public double[] costs(int index) {
        return IntStream.range(0, cost.length)
                .mapToDouble(strategy -> cost(strategy, index))
                .toArray();
    }

    /** By strategy. */
    public double[] effects(int index) {
        return IntStream.range(0, cost.length)
                .mapToDouble(strategy -> effect(strategy, index))
                .toArray();
    }

    public double people(int index) {
        return people[index] / weight[index];
    }

    /** The share of the population behind these totals. */
    public double weight(int index) {
        return weight[index];
    }

    /** Whether a partitioned survival model's curves crossed. */
    public boolean crossed(int index) {
        return crossed[index];
    }

    /** The Monte Carlo error of a simulation. */
    public Optional<MonteCarloError> noise(int index) {
        return Optional.ofNullable(noise.get(index)).map(ofTotals -> ofTotals.times(1 / people[index]));
    }

    public boolean failed(int index) {
        return !faults.isEmpty() && faults.containsKey(index);
    }

    /** Why the model cannot run with this set; empty if it can. */
    public List<Problem> faults(int index) {
        return faults.getOrDefault(index, List.of());
    }
}
