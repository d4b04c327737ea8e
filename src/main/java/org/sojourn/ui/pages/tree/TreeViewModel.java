package org.sojourn.ui.pages.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.tree.Forest;
import org.sojourn.presentation.tree.Forest.Branch;
import org.sojourn.presentation.tree.PlacedNode;
import org.sojourn.presentation.tree.Rollback;
import org.sojourn.presentation.tree.StatePayoffs;
import org.sojourn.presentation.tree.TreeChart;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Followed;
import org.sojourn.ui.workspace.Workspace;

/** The tree as it is to be drawn now, the selected node, and all that can be done to it. */
final class TreeViewModel extends Followed {
    private final Workspace workspace;
    private final Analysis<Rollback> rollback;
    private final Set<NodePath> folded = new HashSet<>();

    private @Nullable NodePath selected;
    private @Nullable TreeNode copied;
    private @Nullable TreeChart chart;
    /** Kept by the background work, so that an edit of the tree does not run the states again. */
    private volatile StatePayoffs states = StatePayoffs.UNKNOWN;

    TreeViewModel(Workspace workspace) {
        this.workspace = workspace;
        workspace.follow(project -> chart = null);
        rollback = workspace.projectAnalysis("rollback of the tree", (project, progress) -> {
            StatePayoffs payoffs = states.updated(project, Work.onAllCores(progress));
            states = payoffs;
            return Checked.of(project.tree().isEmpty() ? Rollback.NONE : Rollback.of(project, payoffs, progress));
        });
        Stream.<ObservableValue<?>>of(
                        workspace.document().projectProperty(),
                        workspace.problems(),
                        rollback.status(),
                        rollback.result(),
                        workspace.baseCase().status())
                .forEach(input -> input.addListener((property, before, now) -> redraw()));
    }

    private void redraw() {
        chart = null;
        tell();
    }

    Workspace workspace() {
        return workspace;
    }

    Analysis<Rollback> rollback() {
        return rollback;
    }

    /** The last numbers stay while a run is under way, if their nodes are still the same; else there are none. */
    Rollback values() {
        return rollback.standing()
                .filter(last -> shape(last.project()).equals(shape(workspace.project())))
                .map(Analysis.Result::value)
                .orElse(Rollback.NONE);
    }

    private static List<NodePath> shape(Project project) {
        return Forest.of(project).branches().stream().map(NodePath::of).toList();
    }

    TreeChart chart() {
        if (chart == null) {
            Project project = workspace.project();
            List<Integer> best = workspace
                    .baseCase()
                    .standing()
                    .filter(last -> last.project().strategies().equals(project.strategies()))
                    .map(last -> TreeChart.best(last.value()))
                    .orElse(List.of());
            chart = TreeChart.of(project, values(), best, branch -> folded.contains(NodePath.of(branch)));
        }
        return chart;
    }

    /** If the node has gone, as after an undo, the nearest above it. */
    Optional<Branch> selection() {
        return Optional.ofNullable(selected).flatMap(spot -> chart().forest().nearest(spot.tree(), spot.path()));
    }

    /** Selects a node, and unfolds what hides it. */
    void select(@Nullable NodePath spot) {
        selected = spot;
        if (spot != null) {
            folded.removeIf(above -> !above.equals(spot) && spot.isWithin(above));
        }
        redraw();
    }

    /** Selects the node above or below, of those that stand at the same level or end before it. */
    void selectBeside(int step) {
        int level = selection().map(branch -> branch.path().size()).orElse(0);
        List<Branch> column = chart().twigs().stream()
                .filter(twig -> twig.branch().path().size() == level
                        || (twig.branch().path().size() < level && twig.isEnd()))
                .map(PlacedNode::branch)
                .toList();
        int next = selection().map(branch -> column.indexOf(branch) + step).orElse(0);
        if (next >= 0 && next < column.size()) {
            select(NodePath.of(column.get(next)));
        }
    }

    void selectParent() {
        selection()
                .filter(branch -> !branch.isRoot())
                .ifPresent(branch -> select(NodePath.of(branch).parent()));
    }

    void selectChild() {
        Branch branch = selection().orElse(null);
        if (branch == null) {
            selectBeside(0);
        } else {
            select(
                    branch.children().isEmpty()
                            ? NodePath.of(branch)
                            : NodePath.of(branch).child(0));
        }
    }

    boolean isFolded(Branch branch) {
        return !branch.children().isEmpty() && folded.contains(NodePath.of(branch));
    }

    void toggleFold() {
        selection()
                .filter(branch -> !branch.children().isEmpty())
                .map(NodePath::of)
                .ifPresent(spot -> {
                    if (!folded.remove(spot)) {
                        folded.add(spot);
                    }
                    redraw();
                });
    }

    void unfoldAll() {
        folded.clear();
        redraw();
    }

    /** Edits the selected node. */
    void change(String name, UnaryOperator<TreeNode> change) {
        selection().ifPresent(branch -> change(name, NodePath.of(branch), change));
    }

    private void change(String name, NodePath spot, UnaryOperator<TreeNode> change) {
        workspace.edit(name, project -> TreeEdits.change(project, spot, change));
    }

    void addBranch() {
        grow("Add branch", TreeEdits::branched);
    }

    /** Gives the selected node, or the subtree that it uses, more branches, and selects the first of them. */
    private void grow(String name, UnaryOperator<TreeNode> change) {
        selection().ifPresent(selected -> {
            Branch branch = selected;
            while (!branch.node().use().isEmpty() && !branch.children().isEmpty()) {
                branch = chart().forest().get(branch.children().get(0));
            }
            change(name, NodePath.of(branch), node -> change.apply(node.withUse("", Map.of())));
            select(NodePath.of(branch).child(branch.children().size()));
        });
    }

    /** Edits the project at the selected node, which is given by its number as it is written. */
    private void edit(String name, BiFunction<Project, Integer, Project> change) {
        selection()
                .ifPresent(branch -> workspace.edit(
                        name, project -> change.apply(project, branch.place().index())));
    }

    /** Whether the node is the root of a shared subtree, used or not. */
    boolean isSubtree(Branch branch) {
        return chart().forest().isLink(branch)
                || (branch.isRoot() && !workspace.project().tree().containsKey(branch.tree()));
    }

    /** A subtree's name must be its own. */
    boolean canBeNamed(String name) {
        return selection()
                .filter(branch -> isSubtree(branch)
                        && !branch.node().name().equals(name)
                        && Named.indexOf(workspace.project().subtrees(), name) >= 0)
                .isEmpty();
    }

    void rename(String name) {
        Optional<Branch> subtree = selection().filter(this::isSubtree);
        if (subtree.isEmpty()) {
            change("Rename node", node -> node.withName(name));
        } else {
            edit("Rename subtree", (project, number) -> SubtreeEdits.renamed(project, number, name));
        }
    }

    boolean canShare(Branch branch) {
        return !branch.node().children().isEmpty() && !isSubtree(branch);
    }

    void share() {
        edit("Share subtree", SubtreeEdits::shared);
    }

    /** Asks first if branches would go. A blank name makes the node an end. */
    void use(String subtree) {
        selection().ifPresent(branch -> {
            if (branch.node().children().isEmpty()
                    || workspace
                            .dialogs()
                            .confirm(
                                    "Replace the branches of " + branch.node().title() + "?",
                                    "They are deleted, and the subtree " + subtree + " follows in their place.",
                                    "Replace")) {
                change("Use subtree", node -> SubtreeEdits.using(node, subtree));
            }
            redraw();
        });
    }

    /** It starts as the value outside the subtree, so no result changes yet. */
    void giveValue(String parameter) {
        change(
                "Give value in subtree",
                node -> node.withUse(
                        node.use(), Edits.put(node.with(), parameter, Formula.of(Lexer.writtenName(parameter)))));
    }

    /** The only use of a subtree has nothing to part from if it must stay a subtree, for its values of parameters. */
    boolean canUnlink(Branch branch) {
        TreeNode node = branch.node();
        return node.children().isEmpty()
                && !branch.children().isEmpty()
                && (node.with().isEmpty() || SubtreeEdits.uses(workspace.project(), node.use()) > 1);
    }

    void unlink() {
        edit("Unlink subtree", SubtreeEdits::unlinked);
    }

    void addTest(Formula prevalence, Formula sensitivity, Formula specificity) {
        edit(
                "Add diagnostic test",
                (project, number) -> Templates.diagnosticTest(project, number, prevalence, sensitivity, specificity));
    }

    boolean canContinue(Branch branch) {
        return branch.node().isLeaf() && !workspace.project().type().hasStates();
    }

    /** Goes on to the diagram, where the states are drawn. */
    void continueInStates() {
        edit("Continue in a Markov model", Templates::continuedInStates);
        workspace.navigator().goTo(workspace.project().placeOf(Place.Part.STATE, 0));
        workspace.announce(
                "The model is now a tree in front of states. Draw them here, and choose on the tree which one each end enters.");
    }

    /** Swaps the selected node with the sibling above (-1) or below (1). */
    void move(int step) {
        selection().filter(branch -> canMove(branch, step)).map(NodePath::of).ifPresent(spot -> {
            int from = spot.position();
            int to = from + step;
            renumberFolds(spot.parent(), position -> position == from ? to : position == to ? from : position);
            change(
                    "Move branch",
                    spot.parent(),
                    parent -> parent.withChildren(Edits.moved(parent.children(), from, to)));
            select(spot.parent().child(to));
        });
    }

    boolean canMove(Branch branch, int step) {
        int to = branch.isRoot() ? -1 : NodePath.of(branch).position() + step;
        return to >= 0 && to < chart().forest().get(branch.parent()).children().size();
    }

    private void renumberFolds(NodePath parent, IntUnaryOperator positions) {
        List<NodePath> kept = folded.stream()
                .flatMap(spot -> spot.renumbered(parent, positions).stream())
                .toList();
        folded.clear();
        folded.addAll(kept);
    }

    /** Asks first if more than the node itself would go. */
    void delete() {
        selection().ifPresent(branch -> {
            NodePath spot = NodePath.of(branch);
            long below = shape(workspace.project()).stream()
                    .filter(other -> other.isWithin(spot) && !other.equals(spot))
                    .count();
            String detail = below == 1
                    ? "The node that follows it is deleted too."
                    : "The " + below + " nodes that follow it are deleted too.";
            if (below == 0
                    || chart().forest().isLink(branch)
                    || workspace.dialogs().confirm("Delete " + branch.node().title() + "?", detail, "Delete")) {
                remove("Delete branch", spot);
            }
        });
    }

    private void remove(String name, NodePath spot) {
        if (!spot.path().isEmpty()) {
            int gone = spot.position();
            renumberFolds(spot.parent(), position -> position == gone ? -1 : position > gone ? position - 1 : position);
            select(spot.parent());
        }
        workspace.edit(name, project -> TreeEdits.without(project, spot));
    }

    void copy() {
        selection().ifPresent(branch -> {
            copied = Nodes.of(workspace.project()).get(branch.place().index());
            workspace.announce("Copied " + branch.node().title()
                    + (branch.children().isEmpty() ? "." : " and all that follows it."));
            redraw();
        });
    }

    void cut() {
        copy();
        selection().ifPresent(branch -> remove("Cut branch", NodePath.of(branch)));
    }

    boolean canPaste() {
        return copied != null && selection().isPresent();
    }

    /** Adds the copy to the selected node's branches. */
    void paste() {
        TreeNode copy = copied;
        if (copy != null) {
            grow("Paste branch", node -> TreeEdits.withBranch(node, copy));
        }
    }

    /** Makes what follows the selected node the same as what follows the copy. */
    void pasteSubtree() {
        TreeNode copy = copied;
        if (copy != null) {
            change("Paste subtree", node -> TreeEdits.withSubtreeOf(node, copy));
        }
    }

    void plant() {
        workspace.edit("Add tree", TreeEdits::planted);
        selectBeside(0);
    }

    void uproot() {
        String detail =
                "Its probabilities and values are deleted, and people start where the states say: in the first, unless you give them numbers.";
        if (workspace.dialogs().confirm("Remove the tree?", detail, "Remove")) {
            workspace.edit("Remove tree", project -> project.withTree(Map.of()).withSubtrees(List.of()));
        }
    }
}
