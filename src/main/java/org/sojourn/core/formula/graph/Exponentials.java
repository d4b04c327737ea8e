package org.sojourn.core.formula.graph;

import org.sojourn.core.model.Numbers;
import org.sojourn.core.survival.NearZero;

/** The operations built on {@code exp}, on which survival models spend most of their time. */
public enum Exponentials implements Op {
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

    /** 1 - exp(-h): the probability of an event under the cumulative hazard h. */
    PROBABILITY {
        @Override
        public void apply(Register out, Register[] in) {
            double[] result = out.numbers;
            double[] hazard = in[0].numbers;
            for (int i = 0; i < result.length; i++) {
                result[i] = probability(hazard[i]);
            }
        }
    },

    /** The probability of an event between two cumulative hazards; 1 where nobody is left at the first. */
    PROBABILITY_BETWEEN {
        @Override
        public void apply(Register out, Register[] in) {
            double[] result = out.numbers;
            for (int i = 0; i < result.length; i++) {
                double before = in[0].at(i);
                result[i] = before == Double.POSITIVE_INFINITY ? 1 : probability(in[1].at(i) - before);
            }
        }
    };

    @Override
    public String failure(Register[] in) {
        return "An exponential of " + Numbers.brief(Math.abs(in[0].at(0))) + " is too large a number.";
    }

    public static double probability(double hazard) {
        return 0 - NearZero.expm1(-hazard);
    }
}
