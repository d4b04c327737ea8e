package org.sojourn.core.fitting;

import java.util.Optional;

/** A fit that has been made, or one draw of it in a PSA. Immutable. */
public sealed interface Fitted permits FittedSurvival, FittedKaplanMeier, FittedRegression {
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
     * @throws IllegalArgumentException with a message for the user, if the resample cannot be fitted
     */
    Fitted resampled(int[] timesDrawn);
}
