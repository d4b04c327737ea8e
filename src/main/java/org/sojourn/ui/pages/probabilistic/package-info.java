/**
 * The Probabilistic page. {@link org.sojourn.ui.workspace.SharedPsa} holds the run for every page that reads it,
 * and {@link org.sojourn.ui.pages.probabilistic.ProbabilisticPage} lists the tabs.
 */
package org.sojourn.ui.pages.probabilistic;
