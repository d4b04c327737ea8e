/**
 * National life tables in their publishers' layouts, turned into one of {@code age}, {@code sex} and yearly {@code qx}.
 * {@code io.table} gives the raw cells; this package knows what they mean. Start at {@link
 * org.sojourn.io.lifetable.LifeTables}.
 */
package org.sojourn.io.lifetable;
