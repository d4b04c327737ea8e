package org.sojourn.core.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Incremental;

/**
 * Acceptability from a willingness to pay of 0 upwards. The points are even, with more where the curves are steep, and
 * one at each ICER of the means, where the best choice changes and the EVPI has a corner.
 */
public record AcceptabilityCurves(List<Acceptability> points) {
    private static final int STEPS = 50;
    private static final int HALVINGS = 5;
    private static final double STEEP = 0.03;

    public static AcceptabilityCurves of(Psa psa, double highest) {
        double[] amounts = DoubleStream.concat(
                        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> highest * i / STEPS),
                        switches(psa).filter(icer -> icer < highest))
                .sorted()
                .distinct()
                .toArray();
        List<Acceptability> points = new ArrayList<>(List.of(psa.at(0)));
        for (int i = 1; i < amounts.length; i++) {
            extend(points, psa, psa.at(amounts[i]), HALVINGS);
        }
        return new AcceptabilityCurves(List.copyOf(points));
    }

    /** The amounts at which the strategy with the highest mean net benefit changes, rising. */
    public static DoubleStream switches(Psa psa) {
        return psa.means().frontier().stream()
                .flatMap(strategy -> psa.means().of(strategy).step().stream())
                .mapToDouble(Incremental.Step::icer);
    }

    public double highest() {
        return points.get(points.size() - 1).wtp();
    }

    public double[] series(ToDoubleFunction<Acceptability> quantity) {
        return points.stream().mapToDouble(quantity).toArray();
    }

    private static void extend(List<Acceptability> points, Psa psa, Acceptability next, int halvings) {
        Acceptability last = points.get(points.size() - 1);
        boolean steep = IntStream.range(0, next.probabilities().size())
                .anyMatch(s -> Math.abs(next.probability(s) - last.probability(s)) > STEEP);
        if (steep && halvings > 0) {
            extend(points, psa, psa.at((last.wtp() + next.wtp()) / 2), halvings - 1);
            extend(points, psa, next, halvings - 1);
        } else {
            points.add(next);
        }
    }
}
