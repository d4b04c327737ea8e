package org.sojourn.ui.pages.diagram;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/** The chosen states and transitions, by their positions in the project. */
record Picked(Set<Integer> states, Set<Integer> transitions) {
    static final Picked NONE = new Picked(Set.of(), Set.of());

    Picked {
        states = Set.copyOf(states);
        transitions = Set.copyOf(transitions);
    }

    static Picked ofState(int state) {
        return new Picked(Set.of(state), Set.of());
    }

    static Picked ofTransition(int transition) {
        return new Picked(Set.of(), Set.of(transition));
    }

    int size() {
        return states.size() + transitions.size();
    }

    /** The state if it alone is chosen, else -1. */
    int state() {
        return size() == 1 && transitions.isEmpty() ? states.iterator().next() : -1;
    }

    /** The transition if it alone is chosen, else -1. */
    int transition() {
        return size() == 1 && states.isEmpty() ? transitions.iterator().next() : -1;
    }

    /** With what is in the other added, or taken out if it is here already. */
    Picked toggled(Picked other) {
        return new Picked(toggled(states, other.states), toggled(transitions, other.transitions));
    }

    private static Set<Integer> toggled(Set<Integer> these, Set<Integer> those) {
        return Stream.concat(these.stream(), those.stream())
                .filter(index -> these.contains(index) != those.contains(index))
                .collect(Collectors.toSet());
    }

    /** The same things after an edit or an undo, which may have shifted or removed some. */
    Picked after(Project before, Project now) {
        return new Picked(
                follow(states, Named.names(before.states()), Named.names(now.states())),
                follow(transitions, keys(before), keys(now)));
    }

    private static List<String> keys(Project project) {
        return project.transitions().stream()
                .map(move -> move.arrow() + " " + move.step())
                .toList();
    }

    private static Set<Integer> follow(Set<Integer> chosen, List<String> before, List<String> now) {
        return before.size() == now.size()
                ? chosen
                : chosen.stream()
                        .map(index -> now.indexOf(before.get(index)))
                        .filter(index -> index >= 0)
                        .collect(Collectors.toSet());
    }

    List<Place> places(Project project) {
        return Stream.concat(
                        states.stream().sorted().map(i -> project.placeOf(Place.Part.STATE, i)),
                        transitions.stream()
                                .sorted()
                                .map(i -> Place.of(i, project.transitions().get(i))))
                .toList();
    }
}
