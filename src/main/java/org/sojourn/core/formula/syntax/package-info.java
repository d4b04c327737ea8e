/**
 * A formula's text as tokens and as a tree. It knows nothing of a project: names get their meaning in {@code
 * core.formula}. Start at {@link org.sojourn.core.formula.syntax.Syntax}.
 */
package org.sojourn.core.formula.syntax;
