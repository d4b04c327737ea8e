/**
 * The controls in which formulas and names are typed, on every page. Unlike those of {@code ui.controls.kit} they know the
 * formula language, and work out values as the user types. Start at {@link org.sojourn.ui.controls.formula.FormulaField}.
 */
package org.sojourn.ui.controls.formula;
