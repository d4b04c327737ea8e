package org.sojourn.presentation.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.project.Project;

/**
 * A state diagram with everything in its place, in pixels at normal zoom.
 *
 * @param boxes by state
 */
public record Diagram(Captions captions, List<Rectangle2D> boxes, List<Arrow> arrows, List<Tag> tags) {
    public static final double STATE_WIDTH = 160;
    public static final double STATE_HEIGHT = 78;
    static final double CORNER = 11;

    public static Diagram of(Captions captions, List<Position> centres) {
        List<Rectangle2D> boxes = centres.stream().map(Diagram::boxAt).toList();
        List<Arrow> arrows = Router.route(captions.links(), boxes);
        return new Diagram(captions, boxes, arrows, TagPlacer.place(arrows, boxes));
    }

    /** For a report: the first strategy's values in the first cycle, and no shares. It is tidied if it has no positions. */
    public static Diagram of(Project project, LabelKind labels) {
        CycleValues values = CycleValues.of(CycleValues.plan(project), 0, 1);
        return of(Captions.of(project, labels, values, state -> Double.NaN), Arrangement.of(project));
    }

    public static Rectangle2D boxAt(Position centre) {
        return Pen.around(centre.x(), centre.y(), STATE_WIDTH, STATE_HEIGHT);
    }

    /** All that is drawn, without a margin. */
    public Rectangle2D bounds() {
        Rectangle2D all = boxes.isEmpty()
                ? Diagram.boxAt(new Position(200, 160))
                : boxes.get(0).getBounds2D();
        boxes.forEach(all::add);
        tags.forEach(tag -> all.add(tag.box()));
        arrows.forEach(arrow -> arrow.pieces().forEach(piece -> all.add(piece.getP2())));
        return all;
    }

    public Picture picture(String caption) {
        return new Picture(
                bounds(),
                List.of(caption, captions.footnote()),
                pen -> DiagramPainter.paint(pen, this, Emphasis.NONE, 1));
    }

    /** The topmost state within {@code reach} of a point, or -1. */
    public int stateAt(Point2D point, double reach) {
        for (int i = boxes.size() - 1; i >= 0; i--) {
            if (Pen.grown(boxes.get(i), reach).contains(point)) {
                return i;
            }
        }
        return -1;
    }

    /** The arrow whose label is under a point, else the nearest within {@code reach}. */
    public Optional<Arrow> arrowAt(Point2D point, double reach) {
        return tags.stream()
                .filter(tag -> tag.box().contains(point))
                .map(Tag::arrow)
                .findFirst()
                .or(() -> arrows.stream()
                        .filter(arrow -> arrow.crosses(Pen.around(point.getX(), point.getY(), 2 * reach, 2 * reach)))
                        .min(Comparator.comparingDouble(arrow -> arrow.distance(point))));
    }

    /** Empty for a transition that names a state that does not exist. */
    public Optional<Arrow> arrowOf(int transition) {
        return arrows.stream()
                .filter(arrow -> arrow.link().transition() == transition)
                .findFirst();
    }
}
