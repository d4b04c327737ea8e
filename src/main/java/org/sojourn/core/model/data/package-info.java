/**
 * A project's data tables, and the fits and the population that name their columns. The fitting itself is in
 * {@code core.fitting}. Start at {@link org.sojourn.core.model.data.DataTable}.
 */
package org.sojourn.core.model.data;
