/**
 * What a PSA's uncertainty is made of, and what it would be worth to remove it. Everything is read off the draws that
 * its neighbour {@code psa} kept; no model is run again. Start at {@link
 * org.sojourn.core.analysis.information.Information}, or at {@link org.sojourn.core.analysis.information.Drivers}.
 */
package org.sojourn.core.analysis.information;
