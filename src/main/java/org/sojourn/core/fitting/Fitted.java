package org.sojourn.core.fitting;

import java.util.Optional;
import java.util.function.Function;

/** A fit that has been made, or one draw of it in a PSA. Immutable. */
public sealed interface Fitted permits FittedSurvival, FittedKaplanMeier, FittedRegression {
    /** One case for each kind, so that a new kind does not compile until every caller handles it. */
    <R> R match(
            Function<FittedSurvival, R> survival,
            Function<FittedKaplanMeier, R> kaplanMeier,
            Function<FittedRegression, R> regression);

    /** Whether the coefficient at this position is the log of one of a distribution's parameters. */
    default boolean isLogged(int index) {
        return false;
    }

    /** The rows used. */
    int rowCount();

    Covariates covariates();

    /** Of the fit itself, also in a draw. A Kaplan-Meier curve has none. */
    Optional<Estimates> estimates();

    /** Those in use: the estimates, or a draw's. */
    double[] coefficients();

    /**
     * The same fit to a bootstrap resample, given as the number of times each row of the table was drawn. A spline keeps
     * its knots.
     *
     * @throws InvalidInput with a message for the user, if the resample cannot be fitted
     */
    Fitted resampled(int[] timesDrawn);
}
