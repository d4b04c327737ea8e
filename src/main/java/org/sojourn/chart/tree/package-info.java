/**
 * The picture of a project's decision trees, for the window and for reports; {@code ui.tree} adds the editing. A
 * {@link org.sojourn.chart.tree.Forest} numbers the nodes, {@link org.sojourn.chart.tree.Rollback} works out their
 * values, and {@link org.sojourn.chart.tree.TreeChart}, the place to start, lays them out.
 */
package org.sojourn.chart.tree;
