/**
 * Log-likelihoods with their derivatives, and the search for their maximum. They use whichever parameters make that
 * search safe; {@code core.fitting} reads the tables and reports the usual ones. Start at
 * {@link org.sojourn.core.fitting.likelihood.Newton}.
 */
package org.sojourn.core.fitting.likelihood;
