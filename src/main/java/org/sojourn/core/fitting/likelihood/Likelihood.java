package org.sojourn.core.fitting.likelihood;

/** A log-likelihood that knows its first two derivatives. */
@FunctionalInterface
public interface Likelihood {
    /** Its value need not be finite where the parameters are impossible. */
    Expansion at(double[] parameters);
}
