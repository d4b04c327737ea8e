package org.sojourn.core.formula.graph;

import org.sojourn.core.model.Numbers;

/**
 * Passes a function's argument on if it lies in its range, give or take rounding.
 *
 * @param what names the argument in the message, such as {@code p of hr_to_prob}
 */
public record Within(String what, double least, double most) implements Op {
    private static final double TOLERANCE = 1e-9;

    @Override
    public void apply(Register out, Register[] in) {
        double[] x = in[0].numbers;
        for (int i = 0; i < x.length; i++) {
            double value = x[i];
            if (value >= least && value <= most) {
                out.numbers[i] = value;
            } else {
                double nearest = value < least ? least : most;
                out.numbers[i] = Math.abs(value - nearest) <= TOLERANCE ? nearest : Double.NaN;
            }
        }
    }

    @Override
    public String failure(Register[] in) {
        String range = most == Double.POSITIVE_INFINITY
                ? "cannot be below " + Numbers.brief(least)
                : "must lie between " + Numbers.brief(least) + " and " + Numbers.brief(most);
        return "The " + what + " is " + Numbers.brief(in[0].at(0)) + ", but " + range + ".";
    }
}
