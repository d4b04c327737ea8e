package org.sojourn.core.model;

import java.util.List;
import java.util.Map;

/**
 * A node of a strategy's decision tree.
 *
 * @param enter on a leaf, the state in which its people start; else blank
 * @param use the shared subtree that follows it; else blank
 * @param with the values that some parameters have in that subtree
 */
public record TreeNode(
        String name,
        About about,
        Formula probability,
        Map<String, Formula> values,
        List<TreeNode> children,
        String enter,
        String use,
        Map<String, Formula> with)
        implements Named {
    public TreeNode {
        values = Edits.orderedCopy(values);
        children = List.copyOf(children);
        with = Edits.orderedCopy(with);
    }

    public static TreeNode named(String name) {
        return new TreeNode(name, About.NONE, Formula.NONE, Map.of(), List.of(), "", "", Map.of());
    }

    /** The number of nodes as they are written, with this one. */
    public int size() {
        return 1 + children.stream().mapToInt(TreeNode::size).sum();
    }

    public boolean isLeaf() {
        return children.isEmpty() && use.isEmpty();
    }

    public TreeNode withName(String name) {
        return new TreeNode(name, about, probability, values, children, enter, use, with);
    }

    public TreeNode withAbout(About about) {
        return new TreeNode(name, about, probability, values, children, enter, use, with);
    }

    public TreeNode withProbability(Formula probability) {
        return new TreeNode(name, about, probability, values, children, enter, use, with);
    }

    public TreeNode withValues(Map<String, Formula> values) {
        return new TreeNode(name, about, probability, values, children, enter, use, with);
    }

    public TreeNode withChildren(List<TreeNode> children) {
        return new TreeNode(name, about, probability, values, children, enter, use, with);
    }

    public TreeNode withEnter(String enter) {
        return new TreeNode(name, about, probability, values, children, enter, use, with);
    }

    public TreeNode withUse(String use, Map<String, Formula> with) {
        return new TreeNode(name, about, probability, values, children, enter, use, with);
    }
}
