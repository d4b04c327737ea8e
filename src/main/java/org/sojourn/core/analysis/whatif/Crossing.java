package org.sojourn.core.analysis.whatif;

import org.sojourn.core.analysis.Point;

/**
 * A value at which the best strategy changes.
 *
 * @param below the best strategy just below the value
 * @param result the model's results at the value
 * @param isJump whether the two net benefits pass each other in a step, and so are never equal
 */
public record Crossing(double value, int below, int above, Point result, boolean isJump) {}
