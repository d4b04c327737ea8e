package org.sojourn.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.model.Nearly;

/** Each strategy's discounted cost and effect a person, for one parameter set, with their Monte Carlo error in a simulation. */
public record Point(List<Double> costs, List<Double> effects, Optional<MonteCarloError> noise) {

    public static Point of(Totals totals, int set) {
        return new Point(
                Arrays.stream(totals.costs(set)).boxed().toList(),
                Arrays.stream(totals.effects(set)).boxed().toList(),
                totals.noise(set));
    }

    public double cost(int strategy) {
        return costs.get(strategy);
    }

    public double effect(int strategy) {
        return effects.get(strategy);
    }

    public double netBenefit(int strategy, double wtp) {
        return wtp * effect(strategy) - cost(strategy);
    }

    /** The extra net benefit of one strategy over another; 0 where only rounding parts them. */
    public double lead(int strategy, int over, double wtp) {
        double lead = wtp * Incremental.difference(effect(strategy), effect(over))
                - Incremental.difference(cost(strategy), cost(over));
        return Math.abs(lead) <= rounding(cost(over), effect(over), wtp) ? 0 : lead;
    }

    /** How far rounding can move a net benefit. */
    public static double rounding(double cost, double effect, double wtp) {
        return Nearly.TOLERANCE * (Math.abs(cost) + Math.abs(wtp * effect));
    }

    /** The strategies with the highest net benefit, in the project's order: several in a tie, but never one that another of them beats. */
    public List<Integer> leaders(double wtp) {
        int top = IntStream.range(0, costs.size()).reduce(0, (best, next) -> lead(next, best, wtp) > 0 ? next : best);
        List<Integer> tied = IntStream.range(0, costs.size())
                .filter(strategy -> strategy == top || lead(strategy, top, wtp) >= 0)
                .boxed()
                .toList();
        List<Integer> unbeaten = tied.stream()
                .filter(one -> tied.stream()
                        .noneMatch(other -> Incremental.beats(cost(other), effect(other), cost(one), effect(one))))
                .toList();
        return unbeaten.isEmpty() ? tied : unbeaten;
    }

    /** The first of the {@link #leaders}. */
    public int best(double wtp) {
        return leaders(wtp).get(0);
    }

    /** One of the standard errors; NaN if nothing is simulated. */
    public double error(ToDoubleFunction<MonteCarloError> which) {
        return noise.map(which::applyAsDouble).orElse(Double.NaN);
    }

    public Incremental incremental() {
        return Incremental.of(
                costs.stream().mapToDouble(Double::doubleValue).toArray(),
                effects.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
