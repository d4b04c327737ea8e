package org.sojourn.core.survival.math;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sums of the first terms of a series. Each term is worked out once, when first needed. Threads may share it. */
public final class RunningTotal {
    private final IntToDoubleFunction term;
    private double[] totals = {0};
    private int known;

    public RunningTotal(IntToDoubleFunction term) {
        this.term = term;
    }

    /** The sum of terms 0 to {@code count} - 1. */
    public synchronized double ofFirst(int count) {
        if (count >= totals.length) {
            totals = Arrays.copyOf(totals, Math.max(count + 1, 2 * totals.length));
        }
        for (; known < count; known++) {
            double total = totals[known];
            totals[known + 1] = total == Double.POSITIVE_INFINITY ? total : total + term.applyAsDouble(known);
        }
        return totals[count];
    }
}
