package org.sojourn.presentation;

import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The arrays that charts take. */
public final class Doubles {
    private Doubles() {}

    public static <T> double[] of(Collection<T> items, ToDoubleFunction<T> number) {
        return items.stream().mapToDouble(number).toArray();
    }

    /** For each position from 0. */
    public static double[] of(int count, IntToDoubleFunction number) {
        return IntStream.range(0, count).mapToDouble(number).toArray();
    }
}
