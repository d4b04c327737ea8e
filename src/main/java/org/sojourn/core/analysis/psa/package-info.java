/**
 * The probabilistic analysis: what is drawn, the run, and what its draws say about a decision. Everything after the
 * run is read off the kept draws, so the willingness to pay can change without another. Start at {@link
 * org.sojourn.core.analysis.psa.Psa}.
 */
package org.sojourn.core.analysis.psa;
