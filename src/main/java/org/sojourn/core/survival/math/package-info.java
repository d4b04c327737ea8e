/**
 * The numerical tools beneath the curves, shared with their fits: tail probabilities on the log scale, integration, and
 * the spline basis. Nothing here is a curve. Start at {@link org.sojourn.core.survival.math.Tails}.
 */
package org.sojourn.core.survival.math;
