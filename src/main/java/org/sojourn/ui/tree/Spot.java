package org.sojourn.ui.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.sojourn.chart.tree.Forest;
import org.sojourn.core.model.Edits;

/** Where a node hangs: its strategy's name, and which child to take at each level. Unlike its number, it survives most edits. */
record Spot(String tree, List<Integer> path) {
    static Spot of(Forest.Branch branch) {
        return new Spot(branch.tree(), branch.path());
    }

    Spot child(int position) {
        return new Spot(tree, Edits.added(path, position));
    }

    Spot parent() {
        return new Spot(tree, path.subList(0, path.size() - 1));
    }

    /** Among its siblings. */
    int position() {
        return path.get(path.size() - 1);
    }

    /** Whether this is the other, or hangs from it. */
    boolean isWithin(Spot other) {
        return tree.equals(other.tree)
                && path.size() >= other.path.size()
                && path.subList(0, other.path.size()).equals(other.path);
    }

    /** Where this is once the children of a node have been given new positions; empty if it has gone. */
    Optional<Spot> renumbered(Spot parent, IntUnaryOperator positions) {
        int level = parent.path.size();
        if (!isWithin(parent) || path.size() == level) {
            return Optional.of(this);
        }
        int position = positions.applyAsInt(path.get(level));
        return position < 0
                ? Optional.empty()
                : Optional.of(new Spot(tree, Edits.changed(path, level, old -> position)));
    }
}
