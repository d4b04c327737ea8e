/**
 * Turns a project's formulas, curves, tables and fits into Excel's, and finds cells for what they need on the way. The
 * package above builds the model from them. Start at {@link org.sojourn.export.workbook.translate.Translator}.
 */
package org.sojourn.export.workbook.translate;
