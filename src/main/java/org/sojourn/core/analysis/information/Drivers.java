package org.sojourn.core.analysis.information;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.analysis.smoothing.Design;
import org.sojourn.core.analysis.smoothing.DrawVectors;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;

/**
 * Each parameter's share of the variance of a strategy's results: how much of it would go, on average, if that one
 * parameter were known. The shares of correlated parameters overlap, and interactions are in nobody's.
 *
 * @param versus the strategy whose results are taken off; the strategy itself for its own results
 * @param drivers the largest share of net benefit first
 */
public record Drivers(Psa psa, int strategy, int versus, double wtp, List<Driver> drivers) {
    /** What varies. */
    public enum Measure implements Keyed {
        COST,
        EFFECT,
        NET_BENEFIT
    }

    /**
     * One parameter.
     *
     * @param shares by measure; not a number where the measure does not vary
     * @param correlation with net benefit, whose sign says which way the parameter pushes
     */
    public record Driver(Topic topic, List<Double> shares, double correlation) {
        public double share(Measure measure) {
            return shares.get(List.of(Measure.values()).indexOf(measure));
        }
    }

    public static Checked<Drivers> run(Psa psa, int strategy, int versus, double wtp, Work work) {
        List<Problem> obstacles = Information.obstacles(psa);
        if (!obstacles.isEmpty()) {
            return Checked.failure(obstacles);
        }
        Draws draws = Evppi.regressed(psa.draws());
        List<double[]> own = results(draws, strategy, strategy, wtp);
        List<double[]> results = results(draws, strategy, versus, wtp);
        // A difference that is the same in every draw still shows the rounding of its two totals.
        List<Boolean> varies = Edits.each(
                results,
                (i, result) -> Math.sqrt(DrawVectors.variance(result)) > 1e-12 * Math.abs(Summary.mean(own.get(i))));
        List<Topic> topics = Topic.eachOf(psa);
        List<Driver> found = new ArrayList<>(work.map(topics.size(), index -> {
            Topic topic = topics.get(index);
            double[] drawn = draws.drawn(topic.name());
            Draws distinct = draws.distinctIn(topic.drawn());
            List<double[]> means =
                    distinct.count() == draws.count() ? results : results(distinct, strategy, versus, wtp);
            Design design = Design.of(List.of(distinct.drawn(topic.name())), means, work.progress());
            List<Double> shares = Edits.each(means, (i, mean) -> {
                double kept = Math.min(1, DrawVectors.variance(mean) / DrawVectors.variance(results.get(i)));
                return varies.get(i) ? design.fit(mean).explained() * kept : Double.NaN;
            });
            return new Driver(
                    topic, shares, varies.get(2) ? DrawVectors.correlation(drawn, results.get(2)) : Double.NaN);
        }));
        found.sort(Comparator.comparingDouble(driver -> -driver.share(Measure.NET_BENEFIT)));
        return Checked.of(new Drivers(psa, strategy, versus, wtp, List.copyOf(found)));
    }

    public double total(Measure measure) {
        return drivers.stream().mapToDouble(driver -> driver.share(measure)).sum();
    }

    private static List<double[]> results(Draws draws, int strategy, int versus, double wtp) {
        return strategy == versus
                ? List.of(draws.cost(strategy), draws.effect(strategy), draws.netBenefit(strategy, wtp))
                : List.of(
                        draws.extraCost(strategy, versus),
                        draws.extraEffect(strategy, versus),
                        draws.extraNetBenefit(strategy, versus, wtp));
    }
}
