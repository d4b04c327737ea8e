/**
 * The picture of a state model, for the window and for reports; {@code ui.pages.diagram} adds the mouse and the keys. Start at
 * {@link org.sojourn.presentation.diagram.Diagram}: what it says is a {@link org.sojourn.presentation.diagram.Captions}, where things
 * stand is worked out from the states' positions, and {@link org.sojourn.presentation.diagram.DiagramPainter} draws it.
 */
package org.sojourn.presentation.diagram;
