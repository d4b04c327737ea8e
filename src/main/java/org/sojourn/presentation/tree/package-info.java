/**
 * The picture of a project's decision trees, for the window and for reports; {@code ui.tree} adds the editing. A
 * {@link org.sojourn.presentation.tree.Forest} numbers the nodes, {@link org.sojourn.presentation.tree.Rollback} works out their
 * values, and {@link org.sojourn.presentation.tree.TreeChart}, the place to start, lays them out.
 */
package org.sojourn.presentation.tree;
