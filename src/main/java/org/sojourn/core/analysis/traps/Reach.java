package org.sojourn.core.analysis.traps;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.Trees;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.PlainNode;
import org.sojourn.core.resolve.PlainTrees;

/** Which states people start in, and which they can get to. */
final class Reach {
    private Reach() {}

    static void warn(Project project, Problems problems) {
        Map<String, List<String>> next = project.transitions().stream()
                .filter(move -> move.kind() == Transition.Kind.LOG_ODDS
                        || !Syntax.of(move.formula()).isZero())
                .collect(Collectors.groupingBy(
                        Transition::from, Collectors.mapping(Transition::to, Collectors.toList())));
        Set<String> reached = Trees.reachable(starts(project), state -> next.getOrDefault(state, List.of()));
        Place.forEach(Part.STATE, project.states(), (place, state) -> {
            if (!reached.contains(state.name())) {
                problems.trap(
                        Trap.UNREACHED_STATE,
                        place,
                        "Nobody reaches " + state.title()
                                + ", so it adds nothing to the results. Draw a transition into it from a state that people are in, or let some start there.");
            }
        });
    }

    /** Where people stand at time 0 or join later. */
    static Set<String> starts(Project project) {
        Set<String> starts = new HashSet<>();
        for (PlainNode root : PlainTrees.of(project).roots().values()) {
            Trees.preorder(root, PlainNode::children)
                    .forEach(plain -> starts.add(plain.node().enter()));
        }
        starts.remove("");
        if (!project.givesStart()) {
            project.states().stream().limit(1).forEach(first -> starts.add(first.name()));
        }
        for (State state : project.states()) {
            if (Stream.of(state.initial(), state.inflow())
                    .anyMatch(people -> people.isPresent() && !Syntax.of(people).isZero())) {
                starts.add(state.name());
            }
        }
        return starts;
    }
}
