package org.sojourn.core.survival;

import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;

/** Checks of a curve's arguments. {@code what} reads like "The shape of weibull". */
final class Require {
    private Require() {}

    static void finite(String what, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(what, "be a finite number", value);
        }
    }

    static void positive(String what, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw refusal(what, "be above 0", value);
        }
    }

    static void notNegative(String what, double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw refusal(what, "be 0 or more", value);
        }
    }

    static void probability(String what, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw refusal(what, "lie between 0 and 1", value);
        }
    }

    static void rising(String what, double[] values) {
        for (int i = 0; i < values.length; i++) {
            finite("Each of the " + what, values[i]);
            if (i > 0 && values[i] <= values[i - 1]) {
                throw new InvalidInput("The " + what + " must rise, but " + Numbers.brief(values[i]) + " follows "
                        + Numbers.brief(values[i - 1]) + ".");
            }
        }
    }

    private static InvalidInput refusal(String what, String rule, double value) {
        String must = Double.isInfinite(value) ? "be a finite number" : rule;
        return new InvalidInput(what + " must " + must + ", but is " + Numbers.brief(value) + ".");
    }
}
