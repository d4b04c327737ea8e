package org.sojourn.core.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.engine.Totals;
import org.sojourn.core.engine.run.Noise;

/** Each strategy's discounted cost and effect a person, for one parameter set, with their Monte Carlo error in a simulation. */
public record Point(List<Double> costs, List<Double> effects, Optional<Noise> noise) {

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

    /** The strategy with the highest net benefit; of those that tie, or differ only by rounding, the first listed. */
    public int best(double wtp) {
        int best = 0;
        for (int strategy = 1; strategy < costs.size(); strategy++) {
            double rounding = Incremental.ROUNDING * (Math.abs(cost(best)) + Math.abs(wtp * effect(best)));
            if (netBenefit(strategy, wtp) > netBenefit(best, wtp) + rounding) {
                best = strategy;
            }
        }
        return best;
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
