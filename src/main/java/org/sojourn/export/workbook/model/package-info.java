/**
 * The engines' arithmetic as formulas: moving, counting and discounting, for one strategy and population row. It makes
 * cells, and the package above gives them their places. Start at {@link org.sojourn.export.workbook.model.RunModel}.
 */
package org.sojourn.export.workbook.model;
