package org.sojourn.core.analysis.information;

import java.util.Arrays;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Summary;

/** A value of information for one person, with the standard error that comes of having only so many draws. */
public record Estimate(double value, double error) {
    /** The mean, over the draws, of how much better the best strategy is than the one that is best on average. */
    public static Estimate ofPerfectInformation(Draws draws, double wtp) {
        int best = Evppi.bestOnAverage(draws, wtp);
        double[] gain = new double[draws.count()];
        for (int strategy = 0; strategy < draws.strategies(); strategy++) {
            double[] extra = draws.extraNetBenefit(strategy, best, wtp);
            Arrays.setAll(gain, i -> Math.max(gain[i], extra[i]));
        }
        return new Estimate(Summary.mean(gain), draws.standardError(gain));
    }
}
