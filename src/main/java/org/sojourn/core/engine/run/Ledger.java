package org.sojourn.core.engine.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/** Where each strategy's people and values were in each cycle, as an engine writes it down. Position 0 is time 0. */
public final class Ledger {
    private final Plan plan;
    private final int cycles;
    private final double[][][] members;
    private final double[][][] moves;
    private final double[][][][] levels;
    private final List<Map<Item, double[][]>> values = new ArrayList<>();
    private final Map<Place, Problem> warnings = new LinkedHashMap<>();
    private final Map<Integer, Ledger> deviations = new TreeMap<>();

    public Ledger(Plan plan, int cycles) {
        this.plan = plan;
        this.cycles = cycles;
        members = new double[plan.arms().size()][plan.stateCount()][cycles + 1];
        moves = new double[plan.arms().size()][plan.project().transitions().size()][cycles + 1];
        levels = plan.arms().stream()
                .map(arm -> plan.project().trackers().stream()
                        .map(tracker -> new double[tracker.levels().size()][cycles + 1])
                        .toArray(double[][][]::new))
                .toArray(double[][][][]::new);
        plan.arms().forEach(arm -> values.add(new LinkedHashMap<>()));
    }

    /** To add to, by cycle. */
    public double[] members(int strategy, int state) {
        return members[strategy][state];
    }

    /** To add to, by cycle. */
    public double[] moves(int strategy, int transition) {
        return moves[strategy][transition];
    }

    /** To add to, by cycle. */
    public double[] discounted(int strategy, Item item) {
        return line(strategy, item)[0];
    }

    /** To add to, by cycle. */
    public double[] undiscounted(int strategy, Item item) {
        return line(strategy, item)[1];
    }

    /**
     * To add to: how far one batch of simulated patients lies from its share of all. The batches are independent, so
     * the squares of their deviations add up to the variance of anything that is a sum of this ledger's entries.
     */
    public Ledger deviation(int batch) {
        return deviations.computeIfAbsent(batch, added -> new Ledger(plan, cycles));
    }

    /** To add to: the people at each of a tracker's levels, by cycle. */
    public double[][] levels(int strategy, int tracker) {
        return levels[strategy][tracker];
    }

    /** Only the first warning about a place is kept. */
    public void warn(Problem warning) {
        warnings.putIfAbsent(warning.place(), warning);
    }

    public List<Problem> warnings() {
        return List.copyOf(warnings.values());
    }

    public int cycles() {
        return cycles;
    }

    /** Adds a part that has no more cycles than this. After its last one, its members stay where they are. */
    public void add(Ledger part, double weight) {
        for (int strategy = 0; strategy < members.length; strategy++) {
            addPeople(members[strategy], part.members[strategy], weight);
            for (int tracker = 0; tracker < levels[strategy].length; tracker++) {
                addPeople(levels[strategy][tracker], part.levels[strategy][tracker], weight);
            }
            for (int transition = 0; transition < moves[strategy].length; transition++) {
                addTo(moves[strategy][transition], part.moves[strategy][transition], weight);
            }
            for (Map.Entry<Item, double[][]> line : part.values.get(strategy).entrySet()) {
                addTo(discounted(strategy, line.getKey()), line.getValue()[0], weight);
                addTo(undiscounted(strategy, line.getKey()), line.getValue()[1], weight);
            }
        }
        part.warnings().forEach(this::warn);
        part.deviations.forEach((batch, deviation) -> deviation(batch).add(deviation, weight));
    }

    /** The finished record of one strategy. */
    public Breakdown breakdown(int strategy) {
        return new Breakdown(
                cycles,
                members[strategy],
                moves[strategy],
                levels[strategy],
                values.get(strategy),
                plan.lifeYears(),
                deviations.values().stream()
                        .map(deviation -> deviation.breakdown(strategy))
                        .toList());
    }

    private double[][] line(int strategy, Item item) {
        return values.get(strategy).computeIfAbsent(item, added -> new double[2][cycles + 1]);
    }

    private static void addTo(double[] total, double[] part, double weight) {
        for (int k = 0; k < part.length; k++) {
            total[k] += weight * part[k];
        }
    }

    private static void addPeople(double[][] total, double[][] part, double weight) {
        for (int i = 0; i < total.length; i++) {
            for (int k = 0; k < total[i].length; k++) {
                total[i][k] += weight * part[i][Math.min(k, part[i].length - 1)];
            }
        }
    }
}
