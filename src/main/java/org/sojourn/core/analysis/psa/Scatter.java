package org.sojourn.core.analysis.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The means, variances (with n - 1) and covariance of some draws' effects and costs: all that a normal approximation
 * needs, at any willingness to pay.
 */
public record Scatter(
        int count, double effect, double cost, double effectVariance, double costVariance, double covariance) {
    /** The 95% point of chi-squared with two degrees of freedom. */
    private static final double CHI_SQUARED = -2 * Math.log(0.05);

    /** Of the first so many draws, for each of the rising counts, in one pass by Welford's method. */
    public static List<Scatter> running(double[] effects, double[] costs, int[] counts) {
        List<Scatter> all = new ArrayList<>();
        double effect = 0;
        double cost = 0;
        double effectSquares = 0;
        double costSquares = 0;
        double products = 0;
        int seen = 0;
        for (int count : counts) {
            for (; seen < count; seen++) {
                double effectStep = effects[seen] - effect;
                double costStep = costs[seen] - cost;
                effect += effectStep / (seen + 1);
                cost += costStep / (seen + 1);
                effectSquares += effectStep * (effects[seen] - effect);
                costSquares += costStep * (costs[seen] - cost);
                products += effectStep * (costs[seen] - cost);
            }
            all.add(new Scatter(
                    count,
                    effect,
                    cost,
                    effectSquares / (count - 1),
                    costSquares / (count - 1),
                    products / (count - 1)));
        }
        return List.copyOf(all);
    }

    public double netBenefit(double wtp) {
        return wtp * effect - cost;
    }

    /** The standard error of the mean net benefit, given what {@link Contrast#effectiveCount} makes of a count; NaN for one draw. */
    public double netBenefitError(double wtp, IntToDoubleFunction effectiveCount) {
        return Math.sqrt(Math.max(0, wtp * wtp * effectVariance - 2 * wtp * covariance + costVariance)
                / effectiveCount.applyAsDouble(count));
    }

    /** The effects and the costs round the ellipse that holds 95% of a normal cloud like this one. It ends where it starts. */
    public double[][] ellipse(int segments) {
        double radius = Math.sqrt(CHI_SQUARED);
        double across = Math.sqrt(effectVariance);
        double shear = across > 0 ? covariance / across : 0;
        double up = Math.sqrt(Math.max(0, costVariance - shear * shear));
        double[][] outline = new double[2][segments + 1];
        for (int i = 0; i <= segments; i++) {
            double angle = 2 * Math.PI * i / segments;
            outline[0][i] = effect + radius * across * Math.cos(angle);
            outline[1][i] = cost + radius * (shear * Math.cos(angle) + up * Math.sin(angle));
        }
        return outline;
    }
}
