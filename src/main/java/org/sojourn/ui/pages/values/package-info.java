/**
 * The Costs and effects page: what each state, move and start adds to each outcome, and the lists of outcomes and
 * strategies. The inputs that those formulas name are in {@code ui.parameters}. Start at
 * {@link org.sojourn.ui.pages.values.ValuesPage}.
 */
package org.sojourn.ui.pages.values;
