/**
 * Formulas as they run: one graph of numeric operations without names, each node computed across a block of
 * parameter sets and only as often as it changes. {@code core.formula} builds the graph; the engines run it. Start at
 * {@link org.sojourn.core.formula.graph.Graph}, then {@link org.sojourn.core.formula.graph.Frame}.
 *
 * <p>A position across a block is a <em>lane</em>. An array of length 1 holds the same value for every lane. What
 * fails becomes NaN and travels on, so a branch that is not taken costs nothing; a {@link
 * org.sojourn.core.formula.graph.Probe} says afterwards what it was.
 */
package org.sojourn.core.formula.graph;
