package org.sojourn.core.model.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.Trees;

/** The nodes of a project as they are written. A {@link Place} numbers them depth first: the trees, then the subtrees. */
public final class Nodes {
    /** What stands for a strategy's name in the path of a subtree's node. */
    public static final String SHARED = "subtrees";

    private Nodes() {}

    public static List<TreeNode> of(Project project) {
        return Stream.concat(project.tree().values().stream(), project.subtrees().stream())
                .flatMap(root -> Trees.preorder(root, TreeNode::children).stream())
                .toList();
    }

    /** Changes every node, children before their parent. The change is told the node's number. */
    public static Project change(Project project, BiFunction<Integer, TreeNode, TreeNode> change) {
        AtomicInteger count = new AtomicInteger();
        Map<String, TreeNode> roots = new LinkedHashMap<>(project.tree());
        roots.replaceAll((strategy, root) -> change(root, count, change));
        return project.withTree(roots)
                .withSubtrees(Edits.each(project.subtrees(), (index, root) -> change(root, count, change)));
    }

    private static TreeNode change(TreeNode node, AtomicInteger count, BiFunction<Integer, TreeNode, TreeNode> change) {
        int number = count.getAndIncrement();
        return change.apply(
                number, node.withChildren(Edits.each(node.children(), (index, child) -> change(child, count, change))));
    }
}
