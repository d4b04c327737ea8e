package org.sojourn.core.model.data;

import org.sojourn.core.model.TimeUnit;

/** A fit's kind, with the keys that only that kind has. Columns are named; one that is left out is blank. */
public sealed interface FitMethod {
    /**
     * A parametric curve or a spline.
     *
     * @param entry the column of entry times, for left truncation
     * @param knots a spline's inner knots
     * @param scale a spline's scale; blank for {@code hazard}
     */
    record Survival(
            String time, String event, String entry, TimeUnit unit, String distribution, int knots, String scale)
            implements FitMethod {}

    /** The product-limit estimate. */
    record KaplanMeier(String time, String event, TimeUnit unit) implements FitMethod {}

    /** Least squares. */
    record Linear(String response) implements FitMethod {}

    /** Multinomial logit against the level {@code reference}. */
    record Multinomial(String response, String reference) implements FitMethod {}
}
