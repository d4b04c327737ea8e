/**
 * The questions that can be asked of a model, each with its answer as a value: the base case, the deterministic and
 * the probabilistic analysis. They choose the parameter sets and leave the running to {@code core.engine}; the window
 * and the commands both call them. Start at {@link org.sojourn.core.analysis.BaseCase}.
 */
package org.sojourn.core.analysis;
