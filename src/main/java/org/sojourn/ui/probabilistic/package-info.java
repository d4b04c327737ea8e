/**
 * The Probabilistic page. {@link org.sojourn.ui.probabilistic.SharedPsa} holds the run for every page that reads it,
 * and {@link org.sojourn.ui.probabilistic.ProbabilisticPage} lists the tabs.
 */
package org.sojourn.ui.probabilistic;
