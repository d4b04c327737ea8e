package org.sojourn.ui.pages.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.sojourn.core.model.Edits;
import org.sojourn.presentation.tree.Forest;

/** Where a node hangs: its strategy's name, and which child to take at each level. Unlike its number, it survives most edits. */
record NodePath(String tree, List<Integer> path) {
    static NodePath of(Forest.Branch branch) {
        return new NodePath(branch.tree(), branch.path());
    }

    NodePath child(int position) {
        return new NodePath(tree, Edits.added(path, position));
    }

    NodePath parent() {
        return new NodePath(tree, path.subList(0, path.size() - 1));
    }

    /** Among its siblings. */
    int position() {
        return path.get(path.size() - 1);
    }

    /** Whether this is the other, or hangs from it. */
    boolean isWithin(NodePath other) {
        return tree.equals(other.tree)
                && path.size() >= other.path.size()
                && path.subList(0, other.path.size()).equals(other.path);
    }

    /** Where this is once the children of a node have been given new positions; empty if it has gone. */
    Optional<NodePath> renumbered(NodePath parent, IntUnaryOperator positions) {
        int level = parent.path.size();
        if (!isWithin(parent) || path.size() == level) {
            return Optional.of(this);
        }
        int position = positions.applyAsInt(path.get(level));
        return position < 0
                ? Optional.empty()
                : Optional.of(new NodePath(tree, Edits.changed(path, level, old -> position)));
    }
}
