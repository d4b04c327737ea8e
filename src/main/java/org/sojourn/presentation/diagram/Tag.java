package org.sojourn.presentation.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** An arrow's label where it stands. The lines are the link's text, or the start of it where room is short. */
public record Tag(Arrow arrow, List<String> lines, Rectangle2D box) {
    static final double HEIGHT = 22;
    static final double LINE = 15;
    private static final int MOST_LINES = 5;

    /** The label wrapped to a width, around the middle of its arrow. */
    static Tag of(Arrow arrow, double room) {
        Lettering lettering = arrow.link().lettering();
        List<String> lines = new ArrayList<>(lettering.wrap(arrow.link().label(), room));
        if (lines.size() > MOST_LINES) {
            List<String> rest = lines.subList(MOST_LINES - 1, lines.size());
            String last = lettering.fit(String.join(" ", rest) + " …", room);
            rest.clear();
            lines.add(last);
        }
        return of(arrow, lines);
    }

    static Tag of(Arrow arrow, List<String> lines) {
        Point2D middle = arrow.at(0.5);
        double width = lines.stream()
                        .mapToDouble(arrow.link().lettering()::width)
                        .max()
                        .orElse(0)
                + (arrow.link().isImplied() ? 2 : 16);
        return new Tag(
                arrow,
                List.copyOf(lines),
                Pen.around(middle.getX(), middle.getY(), width, HEIGHT + LINE * (lines.size() - 1)));
    }

    public boolean isCutShort() {
        return lines.get(lines.size() - 1).endsWith("…");
    }
}
