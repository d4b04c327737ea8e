package org.sojourn.core.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sojourn.core.model.Trees;

/** Which parameters use which. Walked without recursion, as a chain may be thousands long. */
final class Dependencies {
    private final Map<String, List<String>> uses;
    private final List<List<String>> circles = new ArrayList<>();
    private final Set<String> circular = new HashSet<>();

    Dependencies(Map<String, List<String>> uses) {
        this.uses = uses;
        Set<String> done = new HashSet<>();
        for (String name : uses.keySet()) {
            done.addAll(walk(name, done::contains, circle -> {
                // Of circles that overlap, one is enough to report, and there may be very many.
                if (Collections.disjoint(circular, circle)) {
                    circles.add(circle);
                }
                circular.addAll(circle);
            }));
        }
    }

    List<List<String>> circles() {
        return List.copyOf(circles);
    }

    boolean isCircular(String name) {
        return circular.contains(name);
    }

    /** The parameter and those it rests on that are not ready yet, each after all that it uses. */
    Collection<String> inOrderFor(String name, Predicate<String> isReady) {
        return walk(name, isReady, circle -> {});
    }

    /** Breadth first. */
    Set<String> reachedFrom(List<String> names) {
        return Trees.reachable(names, this::usedBy);
    }

    private Collection<String> walk(String start, Predicate<String> isReady, Consumer<List<String>> onCircle) {
        Set<String> finished = new LinkedHashSet<>();
        Set<String> onPath = new HashSet<>();
        List<String> path = new ArrayList<>();
        Deque<Iterator<String>> waiting =
                new ArrayDeque<>(List.of(List.of(start).iterator()));
        while (!waiting.isEmpty()) {
            if (!waiting.element().hasNext()) {
                waiting.pop();
                if (!path.isEmpty()) {
                    String left = path.remove(path.size() - 1);
                    onPath.remove(left);
                    finished.add(left);
                }
                continue;
            }
            String next = waiting.element().next();
            if (onPath.contains(next)) {
                onCircle.accept(List.copyOf(path.subList(path.indexOf(next), path.size())));
            } else if (!finished.contains(next) && !isReady.test(next)) {
                path.add(next);
                onPath.add(next);
                waiting.push(usedBy(next).iterator());
            }
        }
        return finished;
    }

    private List<String> usedBy(String name) {
        return uses.getOrDefault(name, List.of());
    }
}
