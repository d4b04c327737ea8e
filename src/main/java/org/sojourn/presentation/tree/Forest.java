package org.sojourn.presentation.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.PlainNode;
import org.sojourn.core.resolve.PlainTrees;

/**
 * The nodes of all of a project's trees, depth first, with a copy of a shared subtree wherever it is used.
 *
 * @param roots in the order of the strategies, and then those of no strategy
 */
public record Forest(List<Branch> branches, List<Integer> roots) {
    /**
     * A node, and where it hangs.
     *
     * @param tree the name of its strategy
     * @param strategy that strategy's position; -1 if there is none of the name
     * @param parent -1 for a root
     * @param path which child to take at each level, from the root down
     */
    public record Branch(
            PlainNode plain,
            int index,
            String tree,
            int strategy,
            int parent,
            List<Integer> path,
            List<Integer> children) {
        public TreeNode node() {
            return plain.node();
        }

        /** Where it is written. The copies of a shared node have the same number there. */
        public Place place() {
            return plain.place();
        }

        public boolean isRoot() {
            return parent < 0;
        }
    }

    public static Forest of(Project project) {
        List<Branch> branches = new ArrayList<>();
        List<Integer> roots = new ArrayList<>();
        PlainTrees trees = PlainTrees.of(project);
        trees.roots().forEach((tree, root) -> {
            roots.add(branches.size());
            visit(root, tree, Named.indexOf(project.strategies(), tree), null, branches);
        });
        for (PlainNode root : trees.unused()) {
            roots.add(branches.size());
            visit(root, unusedTree(root.node()), -1, null, branches);
        }
        roots.sort(Comparator.comparingLong(
                root -> Integer.toUnsignedLong(branches.get(root).strategy())));
        return new Forest(List.copyOf(branches), List.copyOf(roots));
    }

    private static void visit(
            PlainNode node, String tree, int strategy, @Nullable Branch parent, List<Branch> branches) {
        int above = parent == null ? -1 : parent.index();
        List<Integer> path = parent == null
                ? List.of()
                : Edits.added(parent.path(), parent.children().size());
        Branch branch = new Branch(node, branches.size(), tree, strategy, above, path, new ArrayList<>());
        if (parent != null) {
            parent.children().add(branch.index());
        }
        branches.add(branch);
        node.children().forEach(child -> visit(child, tree, strategy, branch, branches));
    }

    public Branch get(int index) {
        return branches.get(index);
    }

    public int size() {
        return branches.size();
    }

    /** The node at a path of a strategy's tree or, if there is none, the nearest above it. */
    public Optional<Branch> nearest(String tree, List<Integer> path) {
        return roots.stream()
                .map(this::get)
                .filter(root -> root.tree().equals(tree))
                .findFirst()
                .map(root -> {
                    Branch found = root;
                    for (int child : path) {
                        if (child >= found.children().size()) {
                            break;
                        }
                        found = get(found.children().get(child));
                    }
                    return found;
                });
    }

    /** Whether it is the root of a shared subtree's copy. */
    public boolean isLink(Branch branch) {
        return !branch.isRoot()
                && !get(branch.parent()).node().use().isEmpty()
                && get(branch.parent()).node().children().isEmpty();
    }

    /** Every copy of the node that is written at a place. */
    public List<Branch> at(Place place) {
        return branches.stream()
                .filter(branch -> branch.place().index() == place.index())
                .toList();
    }

    /** What stands for a strategy's name, for a subtree that nothing uses. */
    public static String unusedTree(TreeNode subtree) {
        return "Not used: " + subtree.name();
    }

    /** The parameters that a {@code with} above a node gives other values. */
    public List<String> replacedAt(Branch branch) {
        return Stream.iterate(branch.parent(), above -> above >= 0, above -> get(above)
                        .parent())
                .flatMap(above -> get(above).node().with().keySet().stream())
                .distinct()
                .toList();
    }
}
