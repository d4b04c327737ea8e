package org.sojourn.presentation.tree;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.sojourn.presentation.diagram.Lettering;

/**
 * A node where it stands: a level line with words above and below it, which ends in the node's symbol.
 *
 * @param fork the symbol of its parent
 * @param start where its line begins
 * @param symbol the middle of its circle or triangle
 * @param hidden how many nodes are folded away inside it
 */
public record PlacedNode(Forest.Branch branch, Words words, Point2D fork, double start, Point2D symbol, int hidden) {
    static final double RADIUS = 9;
    static final double BESIDE = 18;

    /**
     * What is written at a node.
     *
     * @param chance its probability or, at a root, its own name
     * @param expected its rolled-back value
     * @param path the share who reach it, and the state that they enter
     */
    public record Words(String title, String chance, String expected, String path) {}

    /** Whether the tree is drawn no further, so that its numbers stand to the right of it. */
    public boolean isEnd() {
        return hidden > 0 || branch.children().isEmpty();
    }

    /** All that belongs to it. */
    public Rectangle2D area() {
        double beyond = isEnd()
                ? BESIDE + Math.max(Lettering.SMALL.width(words.expected()), Lettering.SMALL.width(words.path())) + 6
                : RADIUS + 5;
        return new Rectangle2D.Double(
                start - 4, symbol.getY() - 23, symbol.getX() + beyond - start + 4, isEnd() ? 46 : 64);
    }

    public boolean symbolContains(Point2D point) {
        return symbol.distance(point) <= RADIUS + 3;
    }
}
