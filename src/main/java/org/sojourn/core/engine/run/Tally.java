package org.sojourn.core.engine.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sojourn.core.model.problem.Problem;

/** What an engine found in each lane: discounted totals for all of its people. The arrays are the engine's to fill. */
public final class Tally {
    private final double[][] cost;
    private final double[][] effect;
    private final double[] people;
    private final boolean[] suspect;
    private final boolean[] crossed;
    private final Map<Integer, List<Problem>> faults = new HashMap<>();
    private final Map<Integer, MonteCarloError> noise = new HashMap<>();

    public Tally(int strategies, int lanes) {
        cost = new double[strategies][lanes];
        effect = new double[strategies][lanes];
        people = new double[lanes];
        suspect = new boolean[lanes];
        crossed = new boolean[lanes];
    }

    public double[] cost(int strategy) {
        return cost[strategy];
    }

    public double[] effect(int strategy) {
        return effect[strategy];
    }

    public double[] people() {
        return people;
    }

    /** Lanes in which a watch went off, for the judge to look at. */
    public boolean[] suspect() {
        return suspect;
    }

    /** Lanes in which a partitioned survival model's curves crossed. */
    public boolean[] crossed() {
        return crossed;
    }

    /** For an engine that finds a fault itself, and knows its words. */
    public void fail(int lane, List<Problem> problems) {
        faults.put(lane, problems);
    }

    public List<Problem> faults(int lane) {
        return faults.getOrDefault(lane, List.of());
    }

    public void setNoise(int lane, MonteCarloError ofTotals) {
        noise.put(lane, ofTotals);
    }

    public Optional<MonteCarloError> noise(int lane) {
        return Optional.ofNullable(noise.get(lane));
    }

    /** Whether any lane has a noise. */
    public boolean isNoisy() {
        return !noise.isEmpty();
    }

    /** The first lane from this one on that has faults, is suspect or is not finite; the number of lanes if none. */
    public int nextDoubtful(int from) {
        boolean anyFaults = !faults.isEmpty();
        int lane = from;
        while (lane < people.length
                && !suspect[lane]
                && isFinite(lane)
                && (!anyFaults || faults(lane).isEmpty())) {
            lane++;
        }
        return lane;
    }

    /** Puts each lane's results at a position of another tally. */
    public void copyTo(Tally other, int[] positions) {
        for (int strategy = 0; strategy < cost.length; strategy++) {
            scatter(cost[strategy], other.cost[strategy], positions);
            scatter(effect[strategy], other.effect[strategy], positions);
        }
        scatter(people, other.people, positions);
        for (int lane = 0; lane < positions.length; lane++) {
            other.crossed[positions[lane]] = crossed[lane];
        }
        noise.forEach((lane, own) -> other.setNoise(positions[lane], own));
    }

    private static void scatter(double[] from, double[] to, int[] positions) {
        for (int lane = 0; lane < positions.length; lane++) {
            to[positions[lane]] = from[lane];
        }
    }

    public boolean isFinite(int lane) {
        double sum = people[lane];
        for (int strategy = 0; strategy < cost.length; strategy++) {
            sum += cost[strategy][lane] + effect[strategy][lane];
        }
        return Double.isFinite(sum);
    }
}
