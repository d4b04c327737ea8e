package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;

/**
 * The transitions that join two known states, with the states as positions.
 *
 * @param rows the ways out of each state in each step, by step and then by state
 */
public record Layout(List<Edge> edges, List<Row> rows) {
    /** A transition; the index is its position in the project. */
    public record Edge(int index, int from, int to, Transition transition) {
        public boolean isStay() {
            return from == to;
        }

        /** Whether those who take it enter a state. In an {@link ExpandedPlan}, staying may lead to other levels of the same one. */
        public boolean enters() {
            return !transition.isStay();
        }

        public Place place() {
            return Place.of(index, transition);
        }

        public Place formulaPlace() {
            return place().at(transition.kind().key());
        }
    }

    /** The transitions out of one state in one step. */
    public record Row(int state, int step, List<Edge> edges) {}

    static Layout of(Project project, Problems problems) {
        List<String> states = Named.names(project.states());
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < states.size(); i++) {
            positions.putIfAbsent(states.get(i), i);
        }
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < project.transitions().size() && project.type().hasTransitions(); i++) {
            Transition transition = project.transitions().get(i);
            Place place = Place.of(i, transition);
            Integer from = positions.get(transition.from());
            Integer to = positions.get(transition.to());
            if (from == null) {
                problems.error(place.at("from"), noState(transition.from(), states));
            }
            if (to == null) {
                problems.error(place.at("to"), noState(transition.to(), states));
            }
            if (from != null && to != null) {
                edges.add(new Edge(i, from, to, transition));
            }
        }
        Map<Edge, List<Edge>> grouped = new TreeMap<>(
                Comparator.<Edge>comparingInt(edge -> edge.transition().step()).thenComparingInt(Edge::from));
        edges.forEach(edge ->
                grouped.computeIfAbsent(edge, first -> new ArrayList<>()).add(edge));
        return new Layout(
                List.copyOf(edges),
                grouped.entrySet().stream()
                        .map(row -> new Row(
                                row.getKey().from(), row.getKey().transition().step(), List.copyOf(row.getValue())))
                        .toList());
    }

    static String noState(String name, List<String> states) {
        return Spelling.noSuch("state", name, states);
    }

    public boolean usesRates() {
        return edges.stream().anyMatch(edge -> edge.transition().kind() == Transition.Kind.RATE);
    }
}
