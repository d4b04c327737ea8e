package org.sojourn.core.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Walks trees and graphs without recursion, as a long sum is thousands deep. */
public final class Trees {
    private Trees() {}

    /** Parents first, and from left to right. */
    public static <T> List<T> preorder(T root, Function<T, List<T>> childrenOf) {
        List<T> all = new ArrayList<>();
        Deque<T> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            T next = waiting.pop();
            all.add(next);
            List<T> children = childrenOf.apply(next);
            for (int i = children.size() - 1; i >= 0; i--) {
                waiting.push(children.get(i));
            }
        }
        return all;
    }

    /** The starts and all that they lead to, breadth first and each once, even where there are circles. */
    public static <T> Set<T> reachable(Collection<T> starts, Function<T, List<T>> next) {
        Set<T> reached = new LinkedHashSet<>();
        Deque<T> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            T one = waiting.pop();
            if (reached.add(one)) {
                waiting.addAll(next.apply(one));
            }
        }
        return reached;
    }
}
