package org.sojourn.io.table;

import java.util.List;

/**
 * Where the table is in a grid, as indexes of its rows.
 *
 * @param header the row of names, or -1
 * @param rows the rows of data
 */
record Layout(int header, List<Integer> rows) {}
