/**
 * The base case's totals as tables and figures: the comparison in {@link org.sojourn.presentation.summary.Comparison}, and
 * what the totals are made of in {@link org.sojourn.presentation.summary.Totals}. {@code presentation.time} follows them by cycle.
 */
package org.sojourn.presentation.summary;
