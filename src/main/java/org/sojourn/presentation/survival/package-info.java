/**
 * The figures and tables of fits and of a partitioned survival model's curves, for the window and reports alike. Start
 * at {@link org.sojourn.presentation.survival.FitFigures}.
 */
package org.sojourn.presentation.survival;
