package org.sojourn.core.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.engine.run.Noise;
import org.sojourn.core.engine.run.Tally;
import org.sojourn.core.model.problem.Problem;

/** Each strategy's discounted cost and effect a person, over the population, for some parameter sets or groups. */
public final class Totals {
    private final double[][] cost;
    private final double[][] effect;
    private final double[] people;
    private final double[] weight;
    private final boolean[] crossed;
    private final Map<Integer, Noise> noise = new HashMap<>();
    private final Map<Integer, List<Problem>> faults = new HashMap<>();

    Totals(int strategies, int count) {
        cost = new double[strategies][count];
        effect = new double[strategies][count];
        people = new double[count];
        weight = new double[count];
        crossed = new boolean[count];
    }

    void add(int index, Tally tally, int at, double share) {
        for (int strategy = 0; strategy < cost.length; strategy++) {
            cost[strategy][index] += share * tally.cost(strategy)[at];
            effect[strategy][index] += share * tally.effect(strategy)[at];
        }
        people[index] += share * tally.people()[at];
        weight[index] += share;
        crossed[index] |= tally.crossed()[at];
        tally.noise(at).ifPresent(part -> noise.merge(index, part.times(share), Noise::plus));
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
    public Optional<Noise> noise(int index) {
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
