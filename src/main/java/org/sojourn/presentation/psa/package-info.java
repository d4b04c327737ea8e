/**
 * A probabilistic analysis as figures and tables. Start with {@link org.sojourn.presentation.psa.PsaResults}, which works
 * out once what the others draw.
 */
package org.sojourn.presentation.psa;
