/**
 * The Survival fits page: tries every family on a table, puts a fit into the model, and edits the project's fits of
 * every kind. The tables themselves are edited in {@code ui.pages.tables}. Start at
 * {@link org.sojourn.ui.pages.fits.FitsViewModel}.
 */
package org.sojourn.ui.pages.fits;
