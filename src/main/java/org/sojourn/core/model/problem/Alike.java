package org.sojourn.core.model.problem;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.core.model.Numbers;

/** A problem, grouped with the warnings that have the same message for other places. Errors are never grouped. */
public record Alike(Problem first, List<Problem> others) {
    /** Up to so many traps of one kind are told one by one where their numbers differ. */
    private static final int FEW = 3;

    private static final int MOST_NAMED = 10;

    /** In the order of each one's first. */
    public static List<Alike> among(List<Problem> problems) {
        Map<Trap, Integer> counts = new EnumMap<>(Trap.class);
        problems.stream()
                .map(Problem::trap)
                .filter(Objects::nonNull)
                .forEach(trap -> counts.merge(trap, 1, Integer::sum));
        Map<Object, List<Problem>> groups = new LinkedHashMap<>();
        for (Problem problem : problems) {
            Trap trap = problem.trap();
            Object kind = problem.isError()
                    ? problem
                    : trap != null && counts.getOrDefault(trap, 0) > FEW ? trap : withoutName(problem);
            groups.computeIfAbsent(kind, key -> new ArrayList<>()).add(problem);
        }
        return groups.values().stream()
                .map(group -> new Alike(group.get(0), List.copyOf(group.subList(1, group.size()))))
                .toList();
    }

    private static String withoutName(Problem problem) {
        String name = problem.place().name();
        return name.isEmpty()
                ? problem.message()
                : problem.message().replaceAll("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)", "");
    }

    /** The first, with the count of the others and their places as {@code words} has them. */
    public Problem counted(Function<Place, String> words) {
        return others.isEmpty()
                ? first
                : first.adding("Likewise in " + Numbers.count(others.size(), "more place") + ", "
                        + Numbers.count(others.size() + 1L) + " in all: "
                        + others.stream()
                                .limit(MOST_NAMED)
                                .map(other -> words.apply(other.place()))
                                .collect(Collectors.joining("; "))
                        + (others.size() > MOST_NAMED ? "; and others." : "."));
    }
}
