package org.sojourn.core.analysis;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.engine.Totals;

/** Each strategy's discounted cost and effect a person, for one parameter set. */
public record Point(List<Double> costs, List<Double> effects) {
    public static Point of(Totals totals, int set) {
        return new Point(
                Arrays.stream(totals.costs(set)).boxed().toList(),
                Arrays.stream(totals.effects(set)).boxed().toList());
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

    public Incremental incremental() {
        return Incremental.of(
                costs.stream().mapToDouble(Double::doubleValue).toArray(),
                effects.stream().mapToDouble(Double::doubleValue).toArray());
    }
}
