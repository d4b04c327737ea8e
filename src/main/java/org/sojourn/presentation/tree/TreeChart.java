package org.sojourn.presentation.tree;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Names;
import org.sojourn.presentation.diagram.Lettering;
import org.sojourn.presentation.diagram.Pen;
import org.sojourn.presentation.diagram.Picture;
import org.sojourn.presentation.summary.Comparison;

/**
 * A project's trees laid out from left to right behind one decision.
 *
 * @param twigs the nodes that are not folded away, parents first and from top to bottom
 * @param best the strategies to mark: several in a tie, and none without a choice or a result
 * @param notes how to read it
 */
public record TreeChart(
        Forest forest, List<PlacedNode> twigs, Point2D decision, List<Integer> best, List<String> notes) {
    static final double FAN = 26;
    private static final double ROW = 54;
    private static final double BETWEEN_TREES = 20;
    private static final double WIDEST = 190;

    /** For a report: nothing is folded. */
    public static TreeChart of(BaseCase base, Work work) {
        return of(base.project(), Rollback.of(base.project(), work), best(base), branch -> false);
    }

    public static TreeChart of(
            Project project, Rollback rollback, List<Integer> best, Predicate<Forest.Branch> folded) {
        return new Planter(project, rollback, best, folded).chart();
    }

    /** The strategies to mark. */
    public static List<Integer> best(BaseCase base) {
        return base.project().strategies().size() > 1
                ? Comparison.of(base).standings().leaders()
                : List.of();
    }

    public Rectangle2D bounds() {
        Rectangle2D all = Pen.around(decision.getX(), decision.getY(), 30, 30);
        twigs.forEach(twig -> all.add(twig.area()));
        return all;
    }

    public Optional<PlacedNode> twigAt(Point2D point) {
        return twigs.stream().filter(twig -> twig.area().contains(point)).reduce((parent, child) -> child);
    }

    public Optional<PlacedNode> twigOf(int node) {
        return twigs.stream().filter(twig -> twig.branch().index() == node).findFirst();
    }

    public Picture picture() {
        return new Picture(bounds(), notes, pen -> new TreePainter(pen, this, -1, Map.of()).paint());
    }

    /** Gives each end a row, each parent the middle of its children, and each level the width of its longest words. */
    private static final class Planter {
        private final Project project;
        private final Forest forest;
        private final Display display;
        private final Rollback rollback;
        private final List<Integer> best;
        private final Predicate<Forest.Branch> folded;
        private final Map<Integer, Double> widths = new HashMap<>();
        private final PlacedNode.Words[] words;
        private final double[] heights;
        private final List<PlacedNode> twigs = new ArrayList<>();
        private double nextRow;

        Planter(Project project, Rollback rollback, List<Integer> best, Predicate<Forest.Branch> folded) {
            this.project = project;
            this.rollback = rollback;
            this.best = best;
            this.folded = folded;
            forest = Forest.of(project);
            display = Display.of(project);
            words = new PlacedNode.Words[forest.size()];
            heights = new double[forest.size()];
        }

        TreeChart chart() {
            for (int root : forest.roots()) {
                measure(forest.get(root));
                nextRow += BETWEEN_TREES;
            }
            Point2D decision = new Point2D.Double(0, middle(forest.roots()));
            forest.roots().forEach(root -> plant(forest.get(root), decision));
            return new TreeChart(forest, List.copyOf(twigs), decision, best, notes());
        }

        private List<Integer> shownChildren(Forest.Branch branch) {
            return folded.test(branch) ? List.of() : branch.children();
        }

        private void measure(Forest.Branch branch) {
            List<Integer> children = shownChildren(branch);
            PlacedNode.Words own = words(branch, children.isEmpty());
            words[branch.index()] = own;
            double title = (branch.isRoot()
                    ? Lettering.TITLE.width(own.title()) + 16 + (isBest(branch) ? TreePainter.BEST_WIDTH : 0)
                    : Lettering.PLAIN.width(own.title()));
            double chance = (branch.isRoot() ? Lettering.SMALL : Lettering.CODE).width(own.chance());
            double below = children.isEmpty() ? 0 : Lettering.SMALL.width(own.expected());
            double path = children.isEmpty() || own.path().isEmpty() ? 0 : Lettering.SMALL.width(own.path()) + 10;
            widths.merge(
                    branch.path().size(),
                    DoubleStream.of(70, title + path, chance, below).max().orElseThrow() + 20,
                    Math::max);
            children.forEach(child -> measure(forest.get(child)));
            if (children.isEmpty()) {
                heights[branch.index()] = nextRow;
                nextRow += ROW;
            } else {
                heights[branch.index()] = middle(children);
                // A parent's words reach lower than an end's.
                nextRow = Math.max(nextRow, heights[branch.index()] + ROW + 14);
            }
        }

        private double middle(List<Integer> nodes) {
            return nodes.isEmpty() ? 0 : Math.rint((heights[nodes.get(0)] + heights[nodes.get(nodes.size() - 1)]) / 2);
        }

        private void plant(Forest.Branch branch, Point2D fork) {
            double start = fork.getX() + FAN;
            Point2D symbol = new Point2D.Double(
                    Math.rint(start + widths.getOrDefault(branch.path().size(), 0.0)), heights[branch.index()]);
            twigs.add(new PlacedNode(
                    branch, words[branch.index()], fork, start, symbol, folded.test(branch) ? descendants(branch) : 0));
            shownChildren(branch).forEach(child -> plant(forest.get(child), symbol));
        }

        private int descendants(Forest.Branch branch) {
            return branch.children().stream()
                    .mapToInt(child -> 1 + descendants(forest.get(child)))
                    .sum();
        }

        private boolean isBest(Forest.Branch branch) {
            return best.contains(branch.strategy());
        }

        private PlacedNode.Words words(Forest.Branch branch, boolean end) {
            TreeNode node = branch.node();
            Rollback.Values values = rollback.at(branch.index());
            String strategy = branch.strategy() < 0 ? branch.tree() : project.strategyTitle(branch.strategy());
            List<String> path = new ArrayList<>();
            if (!branch.isRoot() && Double.isFinite(values.path())) {
                path.add(Display.significant(100 * values.path(), 3) + "%");
            }
            if (end && !branch.children().isEmpty()) {
                path.add(descendants(branch) + " hidden");
            } else if (!node.enter().isEmpty() && project.type().hasStates()) {
                path.add("→ " + Lettering.SMALL.fit(Titles.of(project.states(), node.enter()), 130));
            }
            return new PlacedNode.Words(
                    branch.isRoot() ? Lettering.TITLE.fit(strategy, WIDEST) : Lettering.PLAIN.fit(node.title(), WIDEST),
                    branch.isRoot()
                            ? (node.title().equals(branch.tree())
                                            || node.title().equals(strategy)
                                    ? ""
                                    : Lettering.SMALL.fit(node.title(), WIDEST))
                            : forest.isLink(branch) ? "shared" : chance(node.probability(), values.probability()),
                    values.expected().text(display),
                    String.join("  ", path));
        }

        private static String chance(Formula formula, double probability) {
            String value = Display.number(probability);
            if (formula.isBlank()
                    || !Double.isFinite(probability)
                    || value.equals(formula.text().strip())) {
                return formula.isBlank() ? "?" : Lettering.CODE.fit(formula.text(), WIDEST);
            }
            return Lettering.CODE.fit(formula.text(), WIDEST - Lettering.CODE.width(" = " + value)) + " = " + value;
        }

        private List<String> notes() {
            List<String> notes = new ArrayList<>();
            notes.add("Each node shows the share who reach it, and what they can expect from there on.");
            if (!best.isEmpty()) {
                String merit =
                        display.hasEffect() ? "the highest net benefit " + Names.atWtp(project) : "the lowest cost";
                notes.add("Best: " + (best.size() > 1 ? "equally good, with " : "") + merit + ".");
            }
            if (!project.subtrees().isEmpty()) {
                notes.add("What follows a node marked shared is a linked copy: an edit changes every copy.");
            }
            if (project.type().isSimulated()) {
                notes.add("States are simulated apart, so the roots differ from the results by chance.");
            }
            if (project.type().hasStates() && project.hasInflow()) {
                notes.add("People who join later pass no node, and are not counted here.");
            }
            return notes;
        }
    }
}
