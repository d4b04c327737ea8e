/**
 * The figures, tables and sentences of {@code core.analysis.whatif}, for the window, the commands and reports alike.
 * Scenarios and subgroups share {@link org.sojourn.presentation.whatif.SideBySide}; each other analysis has a class.
 */
package org.sojourn.presentation.whatif;
