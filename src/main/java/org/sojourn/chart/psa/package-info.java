/**
 * A probabilistic analysis as figures and tables. Start with {@link org.sojourn.chart.psa.PsaResults}, which works
 * out once what the others draw.
 */
package org.sojourn.chart.psa;
