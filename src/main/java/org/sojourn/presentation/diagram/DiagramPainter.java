package org.sojourn.presentation.diagram;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.presentation.Display;

/** Draws a diagram in its own coordinates. */
public final class DiagramPainter {
    /** Below this zoom small text cannot be read, so states show only their names, larger. */
    public static final double READABLE = 0.45;

    private static final double PADDING = 13;
    private static final double SHARE_WIDTH = 46;
    /** In a diagram with more arrows than this, those that do not touch the selection are faint. */
    private static final int CROWD = 20;

    private final Pen pen;
    private final Colours colours;
    private final Diagram diagram;
    private final Emphasis emphasis;
    private final boolean distant;
    private final boolean longNames;

    private DiagramPainter(Pen pen, Diagram diagram, Emphasis emphasis, double zoom) {
        this.pen = pen;
        this.colours = pen.colours();
        this.diagram = diagram;
        this.emphasis = emphasis;
        this.distant = zoom < READABLE;
        this.longNames = !distant
                && diagram.captions().cards().stream()
                        .anyMatch(card ->
                                Lettering.TITLE.width(card.title()) > Diagram.STATE_WIDTH - 2 * PADDING - SHARE_WIDTH);
    }

    public static void paint(Pen pen, Diagram diagram, Emphasis emphasis, double zoom) {
        new DiagramPainter(pen, diagram, emphasis, zoom).paint();
    }

    private void paint() {
        diagram.arrows().stream().filter(arrow -> !standsOut(arrow)).forEach(this::arrow);
        diagram.arrows().stream().filter(this::standsOut).forEach(this::arrow);
        for (int i = 0; i < diagram.boxes().size(); i++) {
            state(i);
        }
        if (!distant) {
            diagram.tags().forEach(this::tag);
        }
        for (Arrow arrow : diagram.arrows()) {
            Problem.Severity problem =
                    emphasis.transitionProblems().get(arrow.link().transition());
            if (problem != null || (standsOut(arrow) && emphasis.transitions().size() <= 1)) {
                annotate(arrow, problem);
            }
        }
    }

    /** Gives an arrow the label that there was no room for, and the mark of its problem. */
    private void annotate(Arrow arrow, Problem.@Nullable Severity problem) {
        Optional<Tag> tag = diagram.tags().stream()
                .filter(placed -> placed.arrow().equals(arrow))
                .findFirst()
                .or(() -> standsOut(arrow) && !arrow.link().label().isEmpty()
                        ? Optional.of(Tag.of(arrow, TagPlacer.WIDEST))
                        : Optional.empty());
        tag.ifPresent(this::tag);
        if (problem != null) {
            Point2D spot = tag.map(Tag::box)
                    .<Point2D>map(box -> new Point2D.Double(box.getMaxX() - 8, box.getMinY() - 5))
                    .orElse(arrow.at(0.5));
            pen.badge(problem, spot.getX(), spot.getY());
        }
    }

    private boolean isSelected(Arrow arrow) {
        return emphasis.transitions().contains(arrow.link().transition());
    }

    private boolean standsOut(Arrow arrow) {
        return isSelected(arrow) || (!arrow.link().isImplied() && arrow.link().transition() == emphasis.pointedAt());
    }

    private boolean isFaint(Arrow arrow) {
        return diagram.arrows().size() > CROWD
                && !emphasis.states().isEmpty()
                && !emphasis.states().contains(arrow.link().from())
                && !emphasis.states().contains(arrow.link().to());
    }

    private Color colour(Arrow arrow, Color plain) {
        Problem.Severity problem =
                emphasis.transitionProblems().get(arrow.link().transition());
        return standsOut(arrow) ? colours.accent() : problem != null ? colours.of(problem) : plain;
    }

    private void arrow(Arrow arrow) {
        Color colour = colour(arrow, isFaint(arrow) ? colours.rule() : colours.line());
        double width = (isSelected(arrow) ? 2.2 : 1.4) * (distant ? 1.6 : 1);
        if (arrow.link().isImplied()) {
            pen.dashes(arrow.curve(), colour, width);
        } else {
            pen.line(arrow.curve(), colour, width);
        }
        pen.fill(arrow.head(), colour);
    }

    private void tag(Tag tag) {
        Arrow arrow = tag.arrow();
        Rectangle2D box = tag.box();
        if (!arrow.link().isImplied()) {
            Shape pill = Pen.rounded(box, Tag.HEIGHT / 2);
            pen.fill(pill, isSelected(arrow) ? colours.accentGround() : colours.ground());
            pen.line(pill, colour(arrow, colours.rule()), 1);
        }
        Color text = colour(arrow, arrow.link().isImplied() || isFaint(arrow) ? colours.muted() : colours.text());
        for (int i = 0; i < tag.lines().size(); i++) {
            double y = box.getMinY() + Tag.HEIGHT / 2 + i * Tag.LINE;
            pen.centredText(tag.lines().get(i), arrow.link().lettering(), text, box.getCenterX(), y);
        }
    }

    private void state(int index) {
        Captions.Card card = diagram.captions().cards().get(index);
        Rectangle2D box = diagram.boxes().get(index);
        boolean selected = emphasis.states().contains(index);
        Problem.Severity problem = emphasis.stateProblems().get(index);
        Shape outline = Pen.rounded(box, Diagram.CORNER);
        if (selected) {
            pen.fill(Pen.rounded(Pen.grown(box, 4), Diagram.CORNER + 4), Colours.faded(colours.accent(), 0.2));
        }
        pen.fill(outline, card.absorbing() ? colours.shaded() : colours.ground());
        pen.line(
                outline,
                selected ? colours.accent() : problem != null ? colours.of(problem) : colours.line(),
                selected || distant ? 2 : 1.4);
        boolean shared = Double.isFinite(card.share());
        if (distant) {
            String title = Lettering.LARGE.fit(card.title(), box.getWidth() - 12);
            pen.centredText(
                    title, Lettering.LARGE, colours.text(), box.getCenterX(), box.getCenterY() - (shared ? 8 : 0));
        } else {
            words(card, box, shared);
        }
        if (shared) {
            double room = box.getWidth() - 2 * PADDING - (longNames ? SHARE_WIDTH : 0);
            bar(box, room, Colours.faded(colours.rule(), 0.6));
            bar(box, room * Math.min(1, card.share()), emphasis.stale() ? colours.line() : colours.accent());
        }
        if (problem != null) {
            pen.badge(problem, box.getMaxX() - 3, box.getMinY() + 3);
        }
    }

    /** Where any name is long, every share moves down beside its bar, so that the bars still compare. */
    private void words(Captions.Card card, Rectangle2D box, boolean shared) {
        double left = box.getMinX() + PADDING;
        double room = box.getWidth() - 2 * PADDING;
        String share = shared ? Display.percent(card.share()) : "";
        double shareWidth = Lettering.SMALL.width(share);
        double titleWidth = Lettering.TITLE.width(card.title());
        double top = box.getMinY() + (shared ? 20 : card.detail().isEmpty() ? 39 : 28);
        Lettering lettering = titleWidth > room ? Lettering.NARROW_TITLE : Lettering.TITLE;
        pen.text(lettering.fit(card.title(), room + 6), lettering, colours.text(), left, top);
        pen.text(Lettering.SMALL.fit(card.detail(), room + 6), Lettering.SMALL, colours.muted(), left, top + 21);
        double shareY = longNames ? box.getMaxY() - 16.5 : top;
        pen.text(share, Lettering.SMALL, colours.muted(), left + room - shareWidth, shareY);
    }

    private void bar(Rectangle2D box, double width, Color colour) {
        if (width > 0.05) {
            Rectangle2D bar = new Rectangle2D.Double(box.getMinX() + PADDING, box.getMaxY() - 20, width, 7);
            pen.fill(Pen.rounded(bar, Math.min(3.5, width / 2)), colour);
        }
    }
}
