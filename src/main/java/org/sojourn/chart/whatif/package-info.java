/**
 * The figures, tables and sentences of {@code core.analysis.whatif}, for the window, the commands and reports alike.
 * Scenarios and subgroups share {@link org.sojourn.chart.whatif.SideBySide}; each other analysis has a class.
 */
package org.sojourn.chart.whatif;
