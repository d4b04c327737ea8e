/**
 * The model as an Excel workbook whose formulas recalculate, where {@code export.tables} writes results alone. The
 * packages below make the cells, and this one lays them out. Start at {@link org.sojourn.export.workbook.ModelWorkbook}.
 */
package org.sojourn.export.workbook;
