package org.sojourn.presentation;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Lists whose items are made from their positions, counted from 0. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> of(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    /** For a long list: an item is made each time that it is read. */
    public static <T> List<T> lazy(int count, IntFunction<T> item) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(index);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
