package org.sojourn.chart.diagram;

import java.awt.geom.Rectangle2D;

/** An arrow's label where it stands. The text is the link's, or the start of it where room is short. */
public record Tag(Arrow arrow, String text, Rectangle2D box) {
    static final double HEIGHT = 22;

    static Tag at(Arrow arrow, String text, double x, double y) {
        return new Tag(arrow, text, Pen.around(x, y, width(arrow, text), HEIGHT));
    }

    static double width(Arrow arrow, String text) {
        return arrow.link().lettering().width(text) + (arrow.link().isImplied() ? 2 : 16);
    }
}
