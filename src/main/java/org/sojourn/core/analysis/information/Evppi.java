package org.sojourn.core.analysis.information;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.analysis.smoothing.Design;
import org.sojourn.core.analysis.smoothing.Smooth;
import org.sojourn.core.model.Progress;

/**
 * The expected value of partial perfect information, as Strong, Oakley and Brennan (2014) estimate it: each strategy's
 * extra net benefit is regressed on what is to be learnt, and the fitted values stand in for its expectation given that.
 */
public final class Evppi {
    /** More would cost memory, and add little. */
    public static final int MOST_DRAWS = 100_000;

    private final Draws draws;
    private final Design design;

    /** The names are among those of the draws. */
    public Evppi(Draws all, List<String> drawn, Progress progress) {
        draws = regressed(all).distinctIn(drawn);
        List<double[]> responses = new ArrayList<>();
        for (int strategy = Math.min(1, draws.strategies() - 1); strategy < draws.strategies(); strategy++) {
            Collections.addAll(responses, draws.extraCost(strategy, 0), draws.extraEffect(strategy, 0));
        }
        design = Design.of(drawn.stream().map(draws::drawn).toList(), responses, progress);
    }

    /** The part of a PSA that regressions use. */
    static Draws regressed(Draws all) {
        return all.first(MOST_DRAWS);
    }

    static int bestOnAverage(Draws draws, double wtp) {
        return IntStream.range(0, draws.strategies())
                .boxed()
                .max(Comparator.comparingDouble(strategy -> Summary.mean(draws.netBenefit(strategy, wtp))))
                .orElseThrow();
    }

    /**
     * The standard error is that of the mean of each draw's influence: its own gain, and the pull of its residuals on
     * the fits where they change the decision.
     */
    public Estimate at(double wtp) {
        int best = bestOnAverage(draws, wtp);
        double[] gain = new double[draws.count()];
        int[] chosen = new int[draws.count()];
        Arrays.fill(chosen, best);
        Map<Integer, Smooth> fits = new LinkedHashMap<>();
        for (int strategy = 0; strategy < draws.strategies(); strategy++) {
            double[] extra = draws.extraNetBenefit(strategy, best, wtp);
            // A strategy that beats the best in no draw is left out, so that noise in its fit cannot make it win.
            if (Arrays.stream(extra).anyMatch(benefit -> benefit > 0)) {
                Smooth fit = design.fit(extra);
                fits.put(strategy, fit);
                for (int i = 0; i < gain.length; i++) {
                    if (fit.fitted()[i] > gain[i]) {
                        gain[i] = fit.fitted()[i];
                        chosen[i] = strategy;
                    }
                }
            }
        }
        double[] influence = gain.clone();
        fits.forEach((strategy, fit) -> {
            double[] pull = fit.smoothed(Arrays.stream(chosen)
                    .mapToDouble(choice -> choice == strategy ? 1 : 0)
                    .toArray());
            double[] residuals = fit.residuals();
            Arrays.setAll(influence, i -> influence[i] + pull[i] * residuals[i]);
        });
        return new Estimate(Summary.mean(gain), draws.standardError(influence));
    }
}
