package org.sojourn.core.resolve;

import java.util.List;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;

/**
 * A node of a tree whose shared subtrees are written out. A node that uses one has a single child, the copy of that
 * subtree's root, which everyone passes. Its {@code with} holds for all below it, and not for its own formulas.
 *
 * @param node as it is written, except that the copy of a root has the probability 1
 * @param place with the number of the written node, and the path of this copy
 */
public record PlainNode(TreeNode node, Place place, List<PlainNode> children) {}
