/** Results as plain numbers, in CSV files or a workbook; nothing here recalculates. Start at {@link org.sojourn.export.tables.ResultFiles}. */
package org.sojourn.export.tables;
