package org.sojourn.presentation.chart;

import java.awt.Graphics2D;

/** Anything that can be painted at a size, and so saved by {@link Pictures}. */
public interface Drawing {
    void paint(Graphics2D graphics, double width, double height);
}
