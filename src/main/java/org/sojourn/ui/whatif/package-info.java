/**
 * The pages of {@code core.analysis.whatif}: Sensitivity, Scenarios, Subgroups, Budget impact and Calibration. Each
 * edits its set-up beside its results. The classes named {@code …Cells} and {@code …Edits} are their view-models. Start
 * at {@link org.sojourn.ui.whatif.BudgetPage}, the plainest.
 */
package org.sojourn.ui.whatif;
