package org.sojourn.core.analysis.psa;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Incremental;

/**
 * The differences between two strategies' draws. If both are the same strategy, it holds that strategy's own totals.
 *
 * @param running the first draws, then more and more of them, and last all
 */
public record Contrast(Draws draws, int strategy, int versus, Summary cost, Summary effect, List<Scatter> running) {
    private static final int CHECKPOINTS = 250;

    public static Contrast of(Draws draws, int strategy, int versus) {
        double[] costs = strategy == versus ? draws.cost(strategy) : draws.extraCost(strategy, versus);
        double[] effects = strategy == versus ? draws.effect(strategy) : draws.extraEffect(strategy, versus);
        int[] counts = IntStream.rangeClosed(1, CHECKPOINTS)
                .map(i -> (int) Math.ceil((double) draws.count() * i / CHECKPOINTS))
                .distinct()
                .toArray();
        return new Contrast(
                draws,
                strategy,
                versus,
                Summary.of(costs),
                Summary.of(effects),
                Scatter.running(effects, costs, counts));
    }

    public Scatter scatter() {
        return running.get(running.size() - 1);
    }

    public double costIn(int draw) {
        return Incremental.difference(draws.cost(strategy)[draw], strategy == versus ? 0 : draws.cost(versus)[draw]);
    }

    public double effectIn(int draw) {
        return Incremental.difference(
                draws.effect(strategy)[draw], strategy == versus ? 0 : draws.effect(versus)[draw]);
    }

    public Summary netBenefit(double wtp) {
        double[] benefit = new double[draws.count()];
        Arrays.setAll(benefit, draw -> wtp * effectIn(draw) - costIn(draw));
        return Summary.of(benefit);
    }

    /** How many independent draws the first so many are worth, for the mean net benefit. */
    public IntToDoubleFunction effectiveCount(double wtp) {
        return draws.effectiveCount(draw -> wtp * effectIn(draw) - costIn(draw));
    }
}
