/**
 * The model as a decision maker meets it: a few dials, and the answer where they stand. It adds no analysis of its
 * own, but runs the base case and the PSA of one {@link org.sojourn.core.analysis.Variant}. Start at {@link
 * org.sojourn.core.analysis.present.Dials}.
 */
package org.sojourn.core.analysis.present;
