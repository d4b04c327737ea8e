package org.sojourn.core.analysis.traps;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.resolve.Scope;

/**
 * A comparison whose two sides meet at one time, such as {@code state_years < 2} or {@code start_age + years >= 65}.
 *
 * @param cycle the cycle's number at which they meet, which need not be whole
 * @param rising whether the left side gains on the right
 */
record TimeTest(Resolved.Binary test, double cycle, boolean rising) {
    private static final int[] LATER = {3, 10, 1000};

    /** Empty unless the part is such a test, on one of the {@code clocks}, which are {@link Varies} bits, and no other. */
    static Optional<TimeTest> of(Resolved part, Scope scope, int clocks) {
        if (!(part instanceof Resolved.Binary test
                && test.operator().isComparison()
                && scope.termOf(test.left()) instanceof Term.Amount left
                && scope.termOf(test.right()) instanceof Term.Amount right)) {
            return Optional.empty();
        }
        Node gap = scope.graph().subtract(left.node(), right.node());
        if (!gap.variesWith(clocks)
                || gap.variesWith(Varies.TIME & ~clocks)
                || (gap.variesWith(Varies.CYCLE) && gap.variesWith(Varies.STAY))) {
            return Optional.empty();
        }
        IntToDoubleFunction at = cycle -> Probe.at(cycle, cycle).number(gap);
        double first = at.applyAsDouble(1);
        double slope = at.applyAsDouble(2) - first;
        boolean isStraight = slope != 0
                && IntStream.of(LATER)
                        .allMatch(
                                cycle -> Math.abs((at.applyAsDouble(cycle) - first) / (cycle - 1) / slope - 1) < 1e-6);
        return isStraight
                ? Optional.of(new TimeTest(test, Numbers.rounded(1 - first / slope, 9), slope > 0))
                : Optional.empty();
    }

    boolean isEquality() {
        return test.operator() == Operator.EQUAL || test.operator() == Operator.NOT_EQUAL;
    }

    /** The first cycle whose answer is that of all later ones. "Below 5" changes its answer at 5, and "up to 5" only at 6. */
    double settledFrom() {
        boolean changesAtIt = !isEquality()
                && Set.of(Operator.LESS, Operator.GREATER_OR_EQUAL).contains(test.operator()) == rising;
        return changesAtIt ? Math.ceil(cycle) : Math.floor(cycle) + 1;
    }
}
