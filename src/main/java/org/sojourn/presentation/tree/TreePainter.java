package org.sojourn.presentation.tree;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.diagram.Colours;
import org.sojourn.presentation.diagram.Lettering;
import org.sojourn.presentation.diagram.Pen;

/**
 * Draws a tree with the usual symbols: a square for the decision, a circle for a chance and a triangle for an end.
 *
 * @param selected the node that stands out, or -1
 * @param problems the worst of each node
 */
public record TreePainter(Pen pen, TreeChart chart, int selected, Map<Integer, Problem.Severity> problems) {
    static final double BEST_WIDTH = 48;

    public void paint() {
        Colours colours = pen.colours();
        chart.twigOf(selected).ifPresent(twig -> {
            pen.fill(Pen.rounded(twig.area(), 7), colours.accentGround());
            pen.line(Pen.rounded(twig.area(), 7), colours.accent(), 1);
        });
        chart.twigs().forEach(this::line);
        chart.twigs().forEach(this::words);
        chart.twigs().forEach(this::symbol);
        outline(Pen.around(chart.decision().getX(), chart.decision().getY(), 20, 20), colours.accent(), false);
    }

    private boolean isBest(PlacedNode twig) {
        return twig.branch().isRoot() && chart.best().contains(twig.branch().strategy());
    }

    private void line(PlacedNode twig) {
        Path2D line = new Path2D.Double();
        double y = twig.symbol().getY();
        double elbow = twig.start() - 8;
        double turn = Math.signum(y - twig.fork().getY())
                * Math.min(8, Math.abs(y - twig.fork().getY()));
        line.moveTo(twig.fork().getX(), twig.fork().getY());
        line.lineTo(elbow, twig.fork().getY());
        line.lineTo(elbow, y - turn);
        line.quadTo(elbow, y, twig.start(), y);
        line.lineTo(twig.symbol().getX(), y);
        pen.line(line, isBest(twig) ? pen.colours().success() : pen.colours().line(), isBest(twig) ? 2.6 : 1.4);
    }

    private void words(PlacedNode twig) {
        Colours colours = pen.colours();
        PlacedNode.Words words = twig.words();
        double x = twig.start() + 2;
        double y = twig.symbol().getY();
        if (twig.branch().isRoot()) {
            int strategy = twig.branch().strategy();
            Color dot = strategy < 0 ? colours.line() : Ink.strategy(strategy).on(ChartStyle.LIGHT);
            pen.fill(Pen.circle(x + 5, y - 12, 5), dot);
            pen.text(words.title(), Lettering.TITLE, colours.text(), x + 16, y - 12);
            pen.text(words.chance(), Lettering.SMALL, colours.muted(), x, y + 12);
        } else {
            pen.text(words.title(), Lettering.PLAIN, colours.text(), x, y - 11);
            pen.text(words.chance(), Lettering.CODE, colours.muted(), x, y + 12);
        }
        if (isBest(twig)) {
            Rectangle2D pill =
                    new Rectangle2D.Double(x + 22 + Lettering.TITLE.width(words.title()), y - 21, BEST_WIDTH - 8, 17);
            pen.fill(Pen.rounded(pill, 8), colours.success());
            pen.centredText("Best", Lettering.NARROW_TITLE, colours.ground(), pill.getCenterX(), pill.getCenterY());
        }
        if (twig.isEnd()) {
            double beside = twig.symbol().getX() + PlacedNode.BESIDE;
            double below = words.path().isEmpty() ? 0 : 9;
            pen.text(words.expected(), Lettering.SMALL, colours.text(), beside, y + below);
            pen.text(words.path(), Lettering.SMALL, colours.muted(), beside, y - 9);
        } else {
            double below = words.chance().isEmpty() ? 13 : 29;
            double before = twig.symbol().getX() - 14 - Lettering.SMALL.width(words.path());
            pen.text(words.expected(), Lettering.SMALL, colours.text(), x, y + below);
            pen.text(words.path(), Lettering.SMALL, colours.muted(), before, y - 11);
        }
    }

    private void symbol(PlacedNode twig) {
        Point2D at = twig.symbol();
        Colours colours = pen.colours();
        if (twig.branch().children().isEmpty()) {
            Path2D triangle = new Path2D.Double();
            triangle.moveTo(at.getX() - PlacedNode.RADIUS, at.getY());
            triangle.lineTo(at.getX() + PlacedNode.RADIUS - 1, at.getY() - PlacedNode.RADIUS);
            triangle.lineTo(at.getX() + PlacedNode.RADIUS - 1, at.getY() + PlacedNode.RADIUS);
            triangle.closePath();
            outline(triangle, colours.warning(), false);
        } else {
            outline(Pen.circle(at.getX(), at.getY(), PlacedNode.RADIUS), colours.success(), twig.hidden() > 0);
            if (twig.hidden() > 0) {
                pen.centredText("+", Lettering.TITLE, colours.ground(), at.getX(), at.getY() - 0.5);
            }
        }
        Problem.Severity problem = problems.get(twig.branch().index());
        if (problem != null) {
            pen.badge(problem, at.getX(), at.getY() - 19);
        }
    }

    private void outline(Shape shape, Color colour, boolean solid) {
        pen.fill(shape, pen.colours().ground());
        pen.fill(shape, Colours.faded(colour, solid ? 1 : 0.18));
        pen.line(shape, colour, 1.6);
    }
}
