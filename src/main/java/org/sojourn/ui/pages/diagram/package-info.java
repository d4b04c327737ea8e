/**
 * The Diagram page: the mouse, keys, inspector and matrix that edit states and transitions. The picture itself is made
 * in {@code presentation.diagram}. Start at {@link org.sojourn.ui.pages.diagram.DiagramPage} and its view-model.
 */
package org.sojourn.ui.pages.diagram;
