package org.sojourn.core.formula.graph;

import java.util.List;

/** What a node computes. Equal operations on the same arguments are one node, so implementations are values. */
public interface Op {
    /** Fills every lane of {@code out}, with NaN where it fails or an argument that matters is NaN. */
    void apply(Register out, Register[] in);

    /** Why the result in the first lane is not a finite number, as a sentence with the numbers. */
    String failure(Register[] in);

    default boolean yieldsCurve() {
        return false;
    }

    /** Whether rounding in this argument could make the result jump. If so, a difference of equal numbers in it is 0. */
    default boolean jumpsWith(int argument) {
        return false;
    }

    /** The argument to blame for a result in the first lane that is not finite; -1 if the fault starts here. */
    default int culprit(Register[] in) {
        int infinite = -1;
        for (int i = in.length - 1; i >= 0; i--) {
            if (Double.isInfinite(in[i].at(0))) {
                infinite = i;
            }
        }
        for (int i = 0; i < in.length; i++) {
            if (Double.isNaN(in[i].at(0))) {
                return i;
            }
        }
        return infinite;
    }

    /** The cells of a table that the result in the first lane was read from, in words. */
    default List<String> cells(Register[] in) {
        return List.of();
    }
}
