/**
 * The picture of a state model, for the window and for reports; {@code ui.diagram} adds the mouse and the keys. Start at
 * {@link org.sojourn.chart.diagram.Diagram}: what it says is a {@link org.sojourn.chart.diagram.Captions}, where things
 * stand is worked out from the states' positions, and {@link org.sojourn.chart.diagram.DiagramPainter} draws it.
 */
package org.sojourn.chart.diagram;
