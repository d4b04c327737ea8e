package org.sojourn.presentation.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/**
 * What stands out in a diagram. States and transitions go by their positions in the project.
 *
 * @param pointedAt the transition under the mouse, or -1
 * @param stale whether the shares are those of an older project
 */
public record Emphasis(
        Set<Integer> states,
        Set<Integer> transitions,
        int pointedAt,
        Map<Integer, Problem.Severity> stateProblems,
        Map<Integer, Problem.Severity> transitionProblems,
        boolean stale) {
    public static final Emphasis NONE = new Emphasis(Set.of(), Set.of(), -1, Map.of(), Map.of(), false);

    /** The worst problem of each thing of one kind, by its position. */
    public static Map<Integer, Problem.Severity> worst(List<Problem> problems, Place.Part part) {
        return problems.stream()
                .filter(problem ->
                        problem.place().part() == part && problem.place().index() >= 0)
                .collect(Collectors.toMap(
                        problem -> problem.place().index(),
                        Problem::severity,
                        BinaryOperator.minBy(Comparator.<Problem.Severity>naturalOrder())));
    }
}
