/** Cells, styles and sheet names, shared by every workbook that Sojourn writes; it knows nothing of models. Start at {@link org.sojourn.export.sheet.Book}. */
package org.sojourn.export.sheet;
