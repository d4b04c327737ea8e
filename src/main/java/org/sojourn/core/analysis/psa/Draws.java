package org.sojourn.core.analysis.psa;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.core.formula.graph.Vectors;

/**
 * The draws that a PSA kept, in their order: what was drawn, and each strategy's discounted cost and effect a person.
 * The arrays are handed out as they are, as there may be millions of values: read them, and change nothing.
 */
public final class Draws {
    private final int[] numbers;
    private final Map<String, double[]> drawn;
    private final double[][] cost;
    private final double[][] effect;

    public Draws(int[] numbers, Map<String, double[]> drawn, double[][] cost, double[][] effect) {
        this.numbers = numbers;
        this.drawn = drawn;
        this.cost = cost;
        this.effect = effect;
    }

    public int count() {
        return numbers.length;
    }

    public int strategies() {
        return cost.length;
    }

    /** The number that a kept draw has among all, from 1. */
    public int number(int index) {
        return numbers[index];
    }

    /** The parameters that were drawn, in the project's order, and then what else was. */
    public List<String> names() {
        return List.copyOf(drawn.keySet());
    }

    public double[] drawn(String name) {
        return Objects.requireNonNull(drawn.get(name), name);
    }

    public double[] cost(int strategy) {
        return cost[strategy];
    }

    public double[] effect(int strategy) {
        return effect[strategy];
    }

    public double[] extraCost(int strategy, int versus) {
        return difference(cost[strategy], cost[versus]);
    }

    public double[] extraEffect(int strategy, int versus) {
        return difference(effect[strategy], effect[versus]);
    }

    public double[] netBenefit(int strategy, double wtp) {
        double[] benefit = new double[count()];
        Arrays.setAll(benefit, i -> wtp * effect[strategy][i] - cost[strategy][i]);
        return benefit;
    }

    public double[] extraNetBenefit(int strategy, int versus, double wtp) {
        return difference(netBenefit(strategy, wtp), netBenefit(versus, wtp));
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Vectors.subtract(difference, a, b);
        return difference;
    }
}
