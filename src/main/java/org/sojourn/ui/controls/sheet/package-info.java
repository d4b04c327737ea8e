/**
 * The grid that acts like a spreadsheet, for every table that can be edited. A page describes its cells with a
 * {@link org.sojourn.ui.controls.sheet.SheetModel}; this package does the keys, the clipboard and the drawing. Start at
 * {@link org.sojourn.ui.controls.sheet.Sheet}, and for how cells are fitted and wrapped, at {@code Sizes}.
 */
package org.sojourn.ui.controls.sheet;
