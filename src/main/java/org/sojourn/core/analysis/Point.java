package org.sojourn.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.run.Noise;

/** Each strategy's discounted cost and effect a person, for one parameter set, with their Monte Carlo error in a simulation. */
public record Point(List<Double> costs, List<Double> effects, Optional<Noise> noise) {
    public Point(List<Double> costs, List<Double> effects) {
        this(costs, effects, Optional.empty());
    }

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

    /** One of the standard errors; NaN if nothing is simulated. */
    public double error(ToDoubleFunction<Noise> which) {
        return noise.map(which::applyAsDouble).orElse(Double.NaN);
    }

    public Incremental incremental() {
        return Incremental.of(
                costs.stream().mapToDouble(Double::doubleValue).toArray(),
                effects.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
