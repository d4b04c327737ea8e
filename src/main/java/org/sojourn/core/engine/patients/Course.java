package org.sojourn.core.engine.patients;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.Charge;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Transition;

/** One strategy as a patient meets it: where to start, the ways out of each state, and what each adds. */
final class Course {
    /** A transition. The meters are its own and, unless it stays, its target's entry values. */
    static final class Way {
        final Layout.Edge edge;
        final int index;
        final int to;
        final boolean isForward;
        final Panel.Gauge amount;
        final Meter[] meters;
        final Meter[] entering;
        final int[] trackers;
        final Panel.Gauge[] newValues;

        /** Whether taking it adds a value or sets a tracker. */
        final boolean hasEffects;

        private Way(Layout.Edge edge, Arm arm, Panel panel, Meter[] meters, Meter[] entering) {
            this.edge = edge;
            index = edge.index();
            to = edge.to();
            isForward = edge.transition().clock() == Transition.Clock.FORWARD;
            this.meters = meters;
            this.entering = entering;
            amount = panel.gauge(arm.moves().byTransition().get(edge.index()));
            Map<Integer, Node> assigned = arm.assignments().get(edge.index());
            trackers = assigned.keySet().stream().mapToInt(Integer::intValue).toArray();
            newValues = assigned.values().stream().map(panel::gauge).toArray(Panel.Gauge[]::new);
            hasEffects = meters.length + entering.length + trackers.length > 0;
        }
    }

    /** The ways out of one state in one step. */
    static final class Fork {
        final Way[] ways;
        final Panel.Guard guard;

        private Fork(Way[] ways, Panel.Guard guard) {
            this.ways = ways;
            this.guard = guard;
        }
    }

    final int strategy;
    final Meter[] onStart;
    final Meter[] inTree;
    final Meter[][] onEntry;
    final Meter[][] inState;
    final double[] initialTrackers;
    final Entrances entrances;

    /** By step, counted from 0, and by state. */
    final Fork[][] forks;

    /** By state: whether nothing more can happen to, or be counted for, someone in it. */
    final boolean[] isEnd;

    /** The function makes a charge's meter, or none if its outcome is not wanted. */
    Course(Plan plan, int strategy, Panel panel, int cycles, Function<Charge, Optional<Meter>> meterOf) {
        this.strategy = strategy;
        Arm arm = plan.arms().get(strategy);
        BiFunction<Item.Source, Integer, Meter[]> meters = (source, index) -> arm.charges(source, index).stream()
                .flatMap(charge -> meterOf.apply(charge).stream())
                .toArray(Meter[]::new);
        int states = plan.stateCount();
        onStart = meters.apply(Item.Source.START, 0);
        inTree = meters.apply(Item.Source.TREE, 0);
        onEntry = IntStream.range(0, states)
                .mapToObj(state -> meters.apply(Item.Source.ENTRY, state))
                .toArray(Meter[][]::new);
        inState = IntStream.range(0, states)
                .mapToObj(state -> meters.apply(Item.Source.STATE, state))
                .toArray(Meter[][]::new);
        initialTrackers = arm.trackers().stream().mapToDouble(panel::fixed).toArray();
        entrances = new Entrances(arm.start(), panel, cycles);
        isEnd = new boolean[states];
        for (int state = 0; state < states; state++) {
            isEnd[state] = inState[state].length == 0;
        }
        List<Layout.Row> rows = plan.layout().rows();
        List<Integer> steps = rows.stream().map(Layout.Row::step).distinct().toList();
        forks = new Fork[Math.max(1, steps.size())][states];
        Fork none = new Fork(new Way[0], panel.guard(List.of()));
        Stream.of(forks).forEach(step -> Arrays.fill(step, none));
        for (int i = 0; i < rows.size(); i++) {
            Layout.Row row = rows.get(i);
            Way[] ways = inDrawingOrder(plan, row)
                    .map(edge -> new Way(
                            edge,
                            arm,
                            panel,
                            meters.apply(Item.Source.TRANSITION, edge.index()),
                            edge.isStay() ? new Meter[0] : onEntry[edge.to()]))
                    .toArray(Way[]::new);
            forks[steps.indexOf(row.step())][row.state()] =
                    new Fork(ways, panel.guard(arm.moves().rowRules().get(i)));
            isEnd[row.state()] = false;
        }
    }

    /**
     * One random number picks among a cycle's moves. With those into absorbing states first, the same numbers mean death
     * under every strategy, however the other moves differ. Drawn times keep the listed order, which settles their ties.
     */
    private static Stream<Layout.Edge> inDrawingOrder(Plan plan, Layout.Row row) {
        if (plan.project().type() == ModelType.INDIVIDUAL) {
            return row.edges().stream();
        }
        Set<Integer> left = plan.layout().edges().stream()
                .filter(edge -> !edge.isStay())
                .map(Layout.Edge::from)
                .collect(Collectors.toSet());
        return row.edges().stream().sorted(Comparator.comparing(edge -> left.contains(edge.to())));
    }
}
