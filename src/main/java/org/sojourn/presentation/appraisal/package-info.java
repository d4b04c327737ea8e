/**
 * The figures, tables and sentences by which a model is appraised: the value of information, what drives its
 * uncertainty, its checks, and the page for a decision maker. The window, the commands and reports all take them from here. Start at {@link
 * org.sojourn.presentation.appraisal.InformationFigures}.
 */
package org.sojourn.presentation.appraisal;
