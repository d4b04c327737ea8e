package org.sojourn.ui.pages.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.Trees;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;

/** The edits that make, use and undo shared subtrees. A number is that of a written node, as in {@link Nodes}. */
final class SubtreeEdits {
    private SubtreeEdits() {}

    /** Makes what follows a node a subtree, which the node then uses. */
    static Project shared(Project project, int number) {
        TreeNode node = Nodes.of(project).get(number);
        String name = FreeNames.among(project.subtrees(), "After " + node.title());
        Project linked = TreeEdits.change(project, number, old -> using(old, name));
        return linked.withSubtrees(Edits.added(linked.subtrees(), TreeEdits.followedAs(TreeNode.named(name), node)));
    }

    /** With the subtree in place of what followed it; a blank name makes it an end. */
    static TreeNode using(TreeNode node, String subtree) {
        return node.withChildren(List.of()).withEnter("").withUse(subtree, subtree.isEmpty() ? Map.of() : node.with());
    }

    /** The subtrees that a node can use without making a circle. */
    static List<String> usableAt(Project project, int number) {
        String own = "";
        int first = project.tree().values().stream().mapToInt(TreeNode::size).sum();
        for (TreeNode root : project.subtrees()) {
            own = number >= first ? root.name() : own;
            first += root.size();
        }
        String holder = own;
        return Named.names(project.subtrees()).stream()
                .filter(name -> !Trees.reachable(List.of(name), one -> usedBy(project, one))
                        .contains(holder))
                .toList();
    }

    private static List<String> usedBy(Project project, String subtree) {
        return Named.find(project.subtrees(), subtree).stream()
                .flatMap(root -> Trees.preorder(root, TreeNode::children).stream())
                .map(TreeNode::use)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    static long uses(Project project, String subtree) {
        return Nodes.of(project).stream()
                .filter(node -> node.use().equals(subtree))
                .count();
    }

    static Project renamed(Project project, int number, String name) {
        String old = Nodes.of(project).get(number).name();
        return Nodes.change(
                TreeEdits.change(project, number, root -> root.withName(name)),
                (other, node) -> !old.isEmpty() && node.use().equals(old) ? node.withUse(name, node.with()) : node);
    }

    /**
     * Gives a node its own copy of the subtree that it uses, with the same results. Only a subtree can have other values
     * of parameters, so where the node gives any, the copy is a new subtree.
     */
    static Project unlinked(Project project, int number) {
        TreeNode user = Nodes.of(project).get(number);
        TreeNode root = Named.find(project.subtrees(), user.use()).orElseThrow();
        if (!user.with().isEmpty()) {
            String name = FreeNames.among(project.subtrees(), root.name());
            Project linked = TreeEdits.change(project, number, node -> using(node, name));
            return linked.withSubtrees(Edits.added(linked.subtrees(), root.withName(name)));
        }
        Map<String, Formula> values = new LinkedHashMap<>(user.values());
        root.values()
                .forEach((outcome, value) -> values.merge(
                        outcome,
                        value,
                        (own, added) -> own.isBlank()
                                ? added
                                : added.isBlank()
                                        ? own
                                        : Formula.of(TreeEdits.bracketed(own) + " + " + TreeEdits.bracketed(added))));
        Project copied = TreeEdits.change(
                project, number, node -> TreeEdits.followedAs(node, root).withValues(values));
        return uses(copied, root.name()) > 0
                ? copied
                : copied.withSubtrees(Edits.removed(copied.subtrees(), Named.indexOf(copied.subtrees(), root.name())));
    }
}
