package org.sojourn.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** Changed copies of the immutable lists and maps that a project is made of. */
public final class Edits {
    private Edits() {}

    public static <T> List<T> changed(List<T> items, int index, UnaryOperator<T> change) {
        List<T> copy = new ArrayList<>(items);
        copy.set(index, change.apply(items.get(index)));
        return List.copyOf(copy);
    }

    /** Each item replaced by what {@code change} makes of its position and itself, from the first to the last. */
    public static <T, R> List<R> each(List<T> items, BiFunction<Integer, T, R> change) {
        List<R> changed = new ArrayList<>(items.size());
        items.forEach(item -> changed.add(change.apply(changed.size(), item)));
        return List.copyOf(changed);
    }

    public static <T> List<T> added(List<T> items, T item) {
        return inserted(items, items.size(), item);
    }

    public static <T> List<T> inserted(List<T> items, int index, T item) {
        List<T> copy = new ArrayList<>(items);
        copy.add(index, item);
        return List.copyOf(copy);
    }

    public static <T> List<T> removed(List<T> items, int index) {
        List<T> copy = new ArrayList<>(items);
        copy.remove(index);
        return List.copyOf(copy);
    }

    public static <T> List<T> moved(List<T> items, int from, int to) {
        return inserted(removed(items, from), to, items.get(from));
    }

    /** A blank formula takes the entry out. */
    public static Map<String, Formula> put(Map<String, Formula> formulas, String key, Formula formula) {
        Map<String, Formula> copy = new LinkedHashMap<>(formulas);
        if (formula.isBlank()) {
            copy.remove(key);
        } else {
            copy.put(key, formula);
        }
        return Collections.unmodifiableMap(copy);
    }

    /** Unlike {@link Map#copyOf}, keeps the order, so that a saved file does not shuffle. */
    public static <K, V> Map<K, V> orderedCopy(Map<K, V> map) {
        return map.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
}
