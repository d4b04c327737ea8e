package org.sojourn.core.model;

import java.util.List;
import java.util.Map;

/**
 * A node of a strategy's decision tree.
 *
 * @param enter on a leaf, the state in which its people start; else blank
 */
public record TreeNode(
        String name,
        About about,
        Formula probability,
        Map<String, Formula> values,
        List<TreeNode> children,
        String enter)
        implements Named {
    public TreeNode {
        values = Edits.orderedCopy(values);
        children = List.copyOf(children);
    }

    public static TreeNode named(String name) {
        return new TreeNode(name, About.NONE, Formula.NONE, Map.of(), List.of(), "");
    }

    /** The number of nodes, with this one. */
    public int size() {
        return 1 + children.stream().mapToInt(TreeNode::size).sum();
    }

    public boolean isLeaf() {
        return children.isEmpty();
    }

    public TreeNode withName(String name) {
        return new TreeNode(name, about, probability, values, children, enter);
    }

    public TreeNode withAbout(About about) {
        return new TreeNode(name, about, probability, values, children, enter);
    }

    public TreeNode withProbability(Formula probability) {
        return new TreeNode(name, about, probability, values, children, enter);
    }

    public TreeNode withValues(Map<String, Formula> values) {
        return new TreeNode(name, about, probability, values, children, enter);
    }

    public TreeNode withChildren(List<TreeNode> children) {
        return new TreeNode(name, about, probability, values, children, enter);
    }

    public TreeNode withEnter(String enter) {
        return new TreeNode(name, about, probability, values, children, enter);
    }
}
