/**
 * Estimates curves and regressions from a table's rows. What comes out are {@code core.survival} curves and plain
 * numbers; which rows to use, and the random numbers of a PSA, come from the packages below. Start at
 * {@link org.sojourn.core.fitting.Fitter}.
 */
package org.sojourn.core.fitting;
