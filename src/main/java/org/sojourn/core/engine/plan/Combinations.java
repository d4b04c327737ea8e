package org.sojourn.core.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.problem.Limits;

/**
 * Finds the combinations of a state and levels that each strategy's people may reach. A probability that is not a constant
 * counts as above 0, so some may stay empty in a run.
 */
final class Combinations {
    /** For how many sets of levels the substituted nodes are remembered. */
    private static final int REMEMBERED = 1_000;

    private final Plan plan;
    private final Graph graph;
    private final List<Node> variables = new ArrayList<>();
    private final List<List<Double>> codes = new ArrayList<>();
    private final Map<Integer, List<Layout.Edge>> leaving;
    private final Map<List<Integer>, UnaryOperator<Node>> views = new HashMap<>();
    private final Map<Node, Set<Integer>> candidates = new HashMap<>();
    private final Map<ExpandedPlan.Combination, Integer> positions = new HashMap<>();
    private final List<ExpandedPlan.Combination> all = new ArrayList<>();
    private final List<BitSet> reached = new ArrayList<>();

    Combinations(Plan plan) {
        this.plan = plan;
        graph = plan.graph();
        leaving = plan.layout().edges().stream().collect(Collectors.groupingBy(Layout.Edge::from));
        for (Tracker tracker : plan.project().trackers()) {
            variables.add(graph.variable(tracker.name(), Varies.PATIENT));
            codes.add(Levels.codes(graph, tracker));
        }
    }

    /** False if there are too many. */
    boolean search() {
        long steps =
                plan.layout().rows().stream().map(Layout.Row::step).distinct().count();
        long mostMoves = plan.layout().usesRates()
                ? Long.MAX_VALUE
                : steps * plan.timing().plainCycles().orElse(Limits.CYCLES);
        for (Arm arm : plan.arms()) {
            BitSet seen = new BitSet();
            reached.add(seen);
            List<ExpandedPlan.Combination> newest = new ArrayList<>();
            for (int state = 0; state < plan.stateCount(); state++) {
                if (arm.start().startsIn(state)) {
                    add(starts(arm, state).keySet(), seen, newest);
                }
            }
            for (long moves = 0; moves < mostMoves && !newest.isEmpty(); moves++) {
                List<ExpandedPlan.Combination> next = new ArrayList<>();
                for (ExpandedPlan.Combination from : newest) {
                    if (all.size() > Limits.COMBINATIONS) {
                        return false;
                    }
                    UnaryOperator<Node> view = view(from);
                    for (Layout.Edge edge : leaving.getOrDefault(from.state(), List.of())) {
                        add(ends(arm, from, edge, view).keySet(), seen, next);
                    }
                }
                newest = next;
            }
        }
        return all.size() <= Limits.COMBINATIONS;
    }

    private void add(Set<ExpandedPlan.Combination> found, BitSet seen, List<ExpandedPlan.Combination> added) {
        for (ExpandedPlan.Combination combination : found) {
            int position = positions.computeIfAbsent(combination, first -> all.size());
            if (position == all.size()) {
                all.add(combination);
            }
            if (!seen.get(position)) {
                seen.set(position);
                added.add(combination);
            }
        }
    }

    List<ExpandedPlan.Combination> all() {
        return all;
    }

    /** -1 for one that lies beyond the horizon. */
    int positionOf(ExpandedPlan.Combination combination) {
        return positions.getOrDefault(combination, -1);
    }

    boolean isReached(int strategy, int position) {
        return reached.get(strategy).get(position);
    }

    /** Gives nodes as those in the combination see them. */
    UnaryOperator<Node> view(ExpandedPlan.Combination combination) {
        if (views.size() > REMEMBERED) {
            views.clear();
        }
        return views.computeIfAbsent(combination.levels(), levels -> {
            Map<Node, Node> values = new HashMap<>();
            for (int i = 0; i < levels.size(); i++) {
                if (!codes.get(i).isEmpty()) {
                    values.put(variables.get(i), graph.constant(codes.get(i).get(levels.get(i))));
                }
            }
            return graph.substituting(values);
        });
    }

    /** Gives nodes as those see them who have just joined. */
    UnaryOperator<Node> atStart(Arm arm) {
        Map<Node, Node> values = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            values.put(
                    variables.get(i),
                    graph.substituting(values).apply(arm.trackers().get(i)));
        }
        return graph.substituting(values);
    }

    /** Where those may be who start in a state, each with a node that is 1 if they are and else 0. */
    Map<ExpandedPlan.Combination, Node> starts(Arm arm, int state) {
        Map<Integer, Node> initial = new TreeMap<>();
        for (int i = 0; i < variables.size(); i++) {
            if (!codes.get(i).isEmpty()) {
                initial.put(i, variables.get(i));
            }
        }
        return outcomes(
                new ExpandedPlan.Combination(state, Collections.nCopies(variables.size(), 0)),
                initial,
                atStart(arm),
                graph.constant(1));
    }

    /** Where a transition may lead, each with its probability or rate. */
    Map<ExpandedPlan.Combination, Node> ends(
            Arm arm, ExpandedPlan.Combination from, Layout.Edge edge, UnaryOperator<Node> view) {
        Node amount = view.apply(arm.moves().byTransition().get(edge.index()));
        return amount.is(0)
                ? Map.of()
                : outcomes(
                        new ExpandedPlan.Combination(edge.to(), from.levels()),
                        arm.assignments().get(edge.index()),
                        view,
                        amount);
    }

    private Map<ExpandedPlan.Combination, Node> outcomes(
            ExpandedPlan.Combination before, Map<Integer, Node> assigned, UnaryOperator<Node> view, Node amount) {
        Map<ExpandedPlan.Combination, Node> outcomes = Map.of(before, amount);
        for (Map.Entry<Integer, Node> assignment : assigned.entrySet()) {
            int tracker = assignment.getKey();
            Node value = view.apply(assignment.getValue());
            Map<ExpandedPlan.Combination, Node> split = new LinkedHashMap<>();
            for (int level : candidates(codes.get(tracker), value)) {
                Node chosen = graph.node(
                        Binary.EQUAL, value, graph.constant(codes.get(tracker).get(level)));
                outcomes.forEach((combination, share) -> {
                    if (split.size() <= Limits.COMBINATIONS) {
                        split.put(
                                new ExpandedPlan.Combination(
                                        before.state(), Edits.changed(combination.levels(), tracker, old -> level)),
                                graph.multiply(share, chosen));
                    }
                });
            }
            outcomes = split;
        }
        return outcomes;
    }

    /** The levels that a value may have at some time, in some run. */
    private Set<Integer> candidates(List<Double> levels, Node value) {
        if (value.isConstant()) {
            return Set.of(Levels.indexOf(levels, value.constant()));
        }
        return candidates.computeIfAbsent(value, added -> {
            OptionalInt times = value.variesWith(Varies.TIME) ? plan.timing().plainCycles() : OptionalInt.of(1);
            boolean unknown = times.isEmpty()
                    || value.variesWith(Varies.SET)
                    || (value.variesWith(Varies.CYCLE) && value.variesWith(Varies.STAY));
            IntStream found = unknown
                    ? IntStream.range(0, levels.size())
                    : IntStream.rangeClosed(1, times.getAsInt())
                            .map(time ->
                                    Levels.indexOf(levels, Probe.at(time, time).number(value)));
            return found.filter(level -> level >= 0).boxed().collect(Collectors.toCollection(TreeSet::new));
        });
    }
}
