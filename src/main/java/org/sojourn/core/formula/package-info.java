/**
 * Gives formulas their meaning in a project: text, to a tree ({@code syntax}), to nodes ({@code graph}), through the
 * table of functions ({@code function}). It knows nothing of cycles or people; the engines do. Start at {@link
 * org.sojourn.core.formula.Scope}.
 */
package org.sojourn.core.formula;
