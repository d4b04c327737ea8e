package org.sojourn.core.engine.run;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.model.Keyed;

/**
 * One strategy's results in detail, for all people. Every series has a value for time 0 and one for each cycle.
 * States, transitions and outcomes go by their positions in the project.
 */
public final class Breakdown {
    /** Whether amounts are discounted. */
    public enum Basis implements Keyed {
        DISCOUNTED,
        UNDISCOUNTED
    }

    private final int cycles;
    private final double[][] members;
    private final double[][] moves;
    private final double[][][] levels;
    private final Map<Item, double[][]> values = new LinkedHashMap<>();
    private final Map<Item, double[][]> yearsAlive = new LinkedHashMap<>();

    private final List<Breakdown> deviations;

    Breakdown(
            int cycles,
            double[][] members,
            double[][] moves,
            double[][][] levels,
            Map<Item, double[][]> lines,
            int lifeYears,
            List<Breakdown> deviations) {
        this.deviations = deviations;
        this.cycles = cycles;
        this.members = members;
        this.moves = moves;
        this.levels = levels;
        lines.forEach((item, line) -> (item.outcome() == lifeYears ? yearsAlive : values).put(item, line));
    }

    /** The trace: the people in a state at time 0 and at the end of each cycle. */
    public double[] members(int state) {
        return members[state].clone();
    }

    public double members(int state, int cycle) {
        return members[state][cycle];
    }

    /** Everyone at one of a tracker's levels, in any state, at time 0 and at the end of each cycle. */
    public double[] atLevel(int tracker, int level) {
        return levels[tracker][level].clone();
    }

    /** How many take a transition in each cycle. */
    public double[] moves(int transition) {
        return moves[transition].clone();
    }

    /**
     * How far each batch of simulated patients lies from its share of these numbers; none if nothing is simulated. There
     * are 32, so a {@link MonteCarloError#ofDeviations standard error} from them is itself good to about an eighth.
     */
    public List<Breakdown> deviations() {
        return deviations;
    }

    /** The items that add anything. */
    public List<Item> items() {
        return List.copyOf(values.keySet());
    }

    /** What the chosen items add in each cycle. One-off values at the start stand at position 0. */
    public double[] series(Predicate<Item> chosen, Basis basis) {
        double[] sum = new double[cycles + 1];
        values.forEach((item, line) -> {
            if (chosen.test(item)) {
                Vectors.add(sum, sum, line[basis == Basis.DISCOUNTED ? 0 : 1]);
            }
        });
        return sum;
    }

    public double total(Predicate<Item> chosen, Basis basis) {
        return Arrays.stream(series(chosen, basis)).sum();
    }

    public double total(int outcome, Basis basis) {
        return total(item -> item.outcome() == outcome, basis);
    }

    /** An outcome's undiscounted total so far, at time 0 and at the end of each cycle. */
    public double[] runningTotal(int outcome) {
        double[] total = series(item -> item.outcome() == outcome, Basis.UNDISCOUNTED);
        for (int cycle = 1; cycle < total.length; cycle++) {
            total[cycle] += total[cycle - 1];
        }
        return total;
    }

    /** The years that are spent in any state but those of death, counted and discounted as the effect is. */
    public double lifeYears(Basis basis) {
        return yearsAlive.values().stream()
                .flatMapToDouble(line -> Arrays.stream(line[basis == Basis.DISCOUNTED ? 0 : 1]))
                .sum();
    }
}
