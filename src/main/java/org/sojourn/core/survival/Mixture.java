package org.sojourn.core.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sojourn.core.model.problem.InvalidInput;

/** The weighted mean of several curves' survival. The weights are scaled to add up to 1. */
public final class Mixture implements Curve {
    private final List<Curve> curves = new ArrayList<>();
    private final double[] shares;

    public Mixture(List<Curve> curves, double... weights) {
        if (weights.length != curves.size()) {
            throw new InvalidInput("mix needs a weight for each curve, but has " + curves.size() + " curves and "
                    + weights.length + " weights.");
        }
        double total = 0;
        for (double weight : weights) {
            Require.notNegative("Each weight of mix", weight);
            total += weight;
        }
        Require.positive("The sum of the weights of mix", total);
        shares = new double[weights.length];
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                shares[this.curves.size()] = weights[i] / total;
                this.curves.add(curves.get(i));
            }
        }
    }

    @Override
    public double cumulativeHazard(double t) {
        double[] hazards = new double[curves.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < hazards.length; i++) {
            hazards[i] = curves.get(i).cumulativeHazard(t);
            least = Math.min(least, hazards[i]);
        }
        if (least == Double.POSITIVE_INFINITY) {
            return least;
        }
        // Relative to the best survivor, so that nothing underflows.
        double lost = 0;
        for (int i = 0; i < hazards.length; i++) {
            lost -= shares[i] * Math.expm1(least - hazards[i]);
        }
        if (lost < 0.5) {
            return least - Math.log1p(-lost);
        }
        double left = 0;
        for (int i = 0; i < hazards.length; i++) {
            left += shares[i] * Math.exp(least - hazards[i]);
        }
        return least - Math.log(left);
    }

    @Override
    public DoubleStream corners(double until) {
        return curves.stream().flatMapToDouble(curve -> curve.corners(until));
    }

    @Override
    public double knownUntil() {
        return curves.stream().mapToDouble(Curve::knownUntil).min().orElseThrow();
    }
}
