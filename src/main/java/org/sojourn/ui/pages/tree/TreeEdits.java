package org.sojourn.ui.pages.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.tree.Forest;

/** The changes that the tree editor makes to a project. */
final class TreeEdits {
    private TreeEdits() {}

    /** A change to the copy of a shared node is made where that is written, and so to every copy. */
    static Project change(Project project, NodePath spot, UnaryOperator<TreeNode> change) {
        return Forest.of(project)
                .nearest(spot.tree(), spot.path())
                .map(branch -> change(project, branch.place().index(), change))
                .orElse(project);
    }

    static Project change(Project project, int number, UnaryOperator<TreeNode> change) {
        return Nodes.change(project, (other, node) -> other == number ? change.apply(node) : node);
    }

    /** The strategies that have no tree. */
    static List<Strategy> treeless(Project project) {
        return project.strategies().stream()
                .filter(strategy -> !project.tree().containsKey(strategy.name()))
                .toList();
    }

    /** Gives each strategy without a tree one that sends people where they start now, so that the results stay as they are. */
    static Project planted(Project project) {
        List<State> starts = project.type().hasStates()
                ? project.states().stream()
                        .filter(state -> state.initial().isPresent()
                                && !state.initial().text().strip().equals("0"))
                        .toList()
                : List.of();
        String first = project.type().hasStates() && !project.states().isEmpty()
                ? project.states().get(0).name()
                : "";
        Map<String, TreeNode> roots = new LinkedHashMap<>(project.tree());
        for (Strategy strategy : treeless(project)) {
            TreeNode root = TreeNode.named(strategy.name());
            roots.put(
                    strategy.name(),
                    starts.size() > 1
                            ? root.withChildren(shares(starts))
                            : root.withEnter(
                                    starts.isEmpty() ? first : starts.get(0).name()));
        }
        return project.withTree(roots)
                .withStates(project.states().stream()
                        .map(state -> state.withInitial(Formula.NONE))
                        .toList());
    }

    private static List<TreeNode> shares(List<State> starts) {
        boolean addUp = starts.stream().anyMatch(state -> isRest(state.initial()));
        String total =
                starts.stream().map(state -> bracketed(state.initial())).collect(Collectors.joining(" + ", "(", ")"));
        return starts.stream()
                .map(state -> TreeNode.named(state.title())
                        .withEnter(state.name())
                        .withProbability(
                                addUp ? state.initial() : Formula.of(bracketed(state.initial()) + " / " + total)))
                .toList();
    }

    static String bracketed(Formula formula) {
        String text = formula.bare();
        return text.matches("[\\w.]+") ? text : "(" + text + ")";
    }

    private static boolean isRest(Formula formula) {
        return Syntax.of(formula).names().contains(Variable.COMPLEMENT.key());
    }

    /**
     * An end becomes a chance of two branches, which both go where it went; a chance gains one that nobody takes yet.
     * Either way the results stay as they were.
     */
    static TreeNode branched(TreeNode node) {
        TreeNode fresh = TreeNode.named(FreeNames.numbered(node.children(), "Branch"))
                .withEnter(node.isLeaf() ? node.enter() : node.children().get(0).enter());
        if (!node.isLeaf()) {
            return node.withChildren(Edits.added(node.children(), fresh.withProbability(Formula.of(0))));
        }
        return node.withEnter("")
                .withChildren(List.of(
                        fresh.withProbability(Formula.of(0.5)),
                        fresh.withName(FreeNames.numbered(List.of(fresh), "Branch"))
                                .withProbability(Formula.COMPLEMENT)));
    }

    /** With a copy as its last branch. A copy of a root, or a second C, gets a probability that keeps the sum at 1. */
    static TreeNode withBranch(TreeNode node, TreeNode copy) {
        boolean restTaken = node.children().stream().anyMatch(child -> isRest(child.probability()));
        boolean needsOwn = copy.probability().isBlank() || (restTaken && isRest(copy.probability()));
        TreeNode added = copy.withName(FreeNames.among(node.children(), copy.name()))
                .withProbability(!needsOwn ? copy.probability() : restTaken ? Formula.of(0) : Formula.COMPLEMENT);
        return node.withEnter("").withChildren(Edits.added(node.children(), added));
    }

    /** With what follows the copy in place of what followed it. An end has only its values and state to give. */
    static TreeNode withSubtreeOf(TreeNode node, TreeNode copy) {
        return followedAs(node, copy).withValues(copy.isLeaf() ? copy.values() : node.values());
    }

    static TreeNode followedAs(TreeNode node, TreeNode other) {
        return node.withChildren(other.children()).withEnter(other.enter()).withUse(other.use(), other.with());
    }

    /** Taking out a root leaves a bare one, unless it is of no strategy. */
    static Project without(Project project, NodePath spot) {
        if (!spot.path().isEmpty()) {
            return change(
                    project,
                    spot.parent(),
                    parent -> parent.children().isEmpty()
                            ? SubtreeEdits.using(parent, "")
                            : parent.withChildren(Edits.removed(parent.children(), spot.position())));
        }
        if (Named.indexOf(project.strategies(), spot.tree()) >= 0) {
            return change(project, spot, root -> TreeNode.named(spot.tree()));
        }
        if (!project.tree().containsKey(spot.tree())) {
            return project.withSubtrees(project.subtrees().stream()
                    .filter(root -> !Forest.unusedTree(root).equals(spot.tree()))
                    .toList());
        }
        Map<String, TreeNode> roots = new LinkedHashMap<>(project.tree());
        roots.remove(spot.tree());
        return project.withTree(roots);
    }
}
