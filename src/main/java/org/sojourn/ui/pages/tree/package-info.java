/**
 * The Decision tree page, which edits a tree that is the whole model or stands in front of its states. The picture and
 * its numbers are made in {@code presentation.tree}. Start at {@link org.sojourn.ui.pages.tree.TreePage} and its view-model.
 */
package org.sojourn.ui.pages.tree;
