/**
 * Excel's side of a live workbook: formulas as trees, which are both printed and worked out, and the blocks of cells
 * that hold them. It knows nothing of models. Start at {@link org.sojourn.export.workbook.cell.Fx}.
 */
package org.sojourn.export.workbook.cell;
