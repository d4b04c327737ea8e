/**
 * Regression with penalised splines, which finds how a result depends on some of a PSA's draws. It knows nothing of
 * decisions: its neighbour {@code information} turns its fits into values of information. Start at {@link
 * org.sojourn.core.analysis.smoothing.Design}.
 */
package org.sojourn.core.analysis.smoothing;
