package org.sojourn.core.sampling;

import java.util.function.DoubleSupplier;

/** What one parameter is drawn from. {@link Distributions} makes them. */
public interface Distribution {
    /** Draws from the stream, keeping nothing from one draw to the next. */
    DoubleSupplier sampler(RandomStream random);

    /** For p strictly between 0 and 1. */
    double quantile(double p);

    /** The density; for a discrete one, the probability of the possible value nearest to x. */
    double density(double x);

    double mean();

    double sd();

    /** Whether it takes separate values only. A fixed value does. */
    boolean isDiscrete();
}
