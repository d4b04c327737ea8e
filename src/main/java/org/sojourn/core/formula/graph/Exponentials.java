package org.sojourn.core.formula.graph;

import org.sojourn.core.model.Numbers;

/** The operations built on {@code exp}, on which survival models spend most of their time. */
public enum Exponentials implements Op {
    /** The platform's, so that a user's own {@code exp} agrees with R's and Excel's to the last digit. */
    EXP {
        @Override
        public void apply(Register out, Register[] in) {
            double[] result = out.numbers;
            double[] x = in[0].numbers;
            for (int i = 0; i < result.length; i++) {
                result[i] = Math.exp(x[i]);
            }
        }
    },

    /** For the inside of curves: over twice as quick, and as good but for the last bit. */
    QUICK_EXP {
        @Override
        public void apply(Register out, Register[] in) {
            VectorExp.exp(out.numbers, in[0].numbers);
        }
    },

    /** 1 - exp(-h): the probability of an event under the cumulative hazard h. */
    PROBABILITY {
        @Override
        public void apply(Register out, Register[] in) {
            VectorExp.probability(out.numbers, in[0].numbers);
        }
    },

    /** The same for the hazard gained since an earlier one, the second argument; 1 where nobody was left by then. */
    PROBABILITY_SINCE {
        @Override
        public void apply(Register out, Register[] in) {
            if (!VectorExp.probability(out.numbers, in[0].numbers)) {
                for (int i = 0; i < out.numbers.length; i++) {
                    if (in[1].at(i) == Double.POSITIVE_INFINITY) {
                        out.numbers[i] = 1;
                    }
                }
            }
        }
    };

    @Override
    public String failure(Register[] in) {
        return "An exponential of " + Numbers.brief(Math.abs(in[0].at(0))) + " is too large a number.";
    }
}
