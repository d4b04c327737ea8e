/**
 * Survival curves as values, and the operations on them. A curve knows nothing of data: {@code core.fitting} estimates
 * curves, and {@code core.formula} gives them their names. Start at {@link org.sojourn.core.survival.Curve}.
 */
package org.sojourn.core.survival;
