/**
 * The Data tables page: tables typed, pasted and imported. {@code io.table} does the reading; here the user sees and
 * corrects it. Start at {@link org.sojourn.ui.pages.tables.TablesPage}.
 */
package org.sojourn.ui.pages.tables;
