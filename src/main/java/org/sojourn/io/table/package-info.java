/**
 * Tables as people save them. A file becomes a {@link org.sojourn.io.table.Grid} of raw cells; {@code LayoutFinder}
 * finds the table among its titles and notes; {@code ColumnReader} turns cells into values. Each guess can be overruled
 * by an option, and each doubt names the option that settles it. Start at {@link org.sojourn.io.table.TableFile}.
 */
package org.sojourn.io.table;
