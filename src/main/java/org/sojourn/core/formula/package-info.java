/**
 * From a formula's text, through its {@code syntax}, to one resolved tree. The table of functions is in
 * {@code function}, and the nodes that they build in {@code graph}. Start at {@link org.sojourn.core.formula.Resolved}.
 */
package org.sojourn.core.formula;
