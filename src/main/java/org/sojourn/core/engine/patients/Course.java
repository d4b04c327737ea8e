package org.sojourn.core.engine.patients;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.formula.graph.Node;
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
            trackers = new int[assigned.size()];
            newValues = new Panel.Gauge[trackers.length];
            int next = 0;
            for (Map.Entry<Integer, Node> assignment : assigned.entrySet()) {
                trackers[next] = assignment.getKey();
                newValues[next++] = panel.gauge(assignment.getValue());
            }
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

    /** The function makes the meters of a source at a position. This runs for every draw, hence the plain loops. */
    Course(Script script, int strategy, Panel panel, int cycles, BiFunction<Item.Source, Integer, Meter[]> meters) {
        this.strategy = strategy;
        Arm arm = script.plan().arms().get(strategy);
        int states = script.plan().stateCount();
        onStart = meters.apply(Item.Source.START, 0);
        inTree = meters.apply(Item.Source.TREE, 0);
        onEntry = new Meter[states][];
        inState = new Meter[states][];
        isEnd = new boolean[states];
        for (int state = 0; state < states; state++) {
            onEntry[state] = meters.apply(Item.Source.ENTRY, state);
            inState[state] = meters.apply(Item.Source.STATE, state);
            isEnd[state] = inState[state].length == 0;
        }
        initialTrackers = new double[arm.trackers().size()];
        Arrays.setAll(initialTrackers, i -> panel.fixed(arm.trackers().get(i)));
        entrances = new Entrances(arm.start(), panel, cycles);

        List<Script.Row> rows = script.rows();
        int steps = 1;
        for (Script.Row row : rows) {
            steps = Math.max(steps, row.step() + 1);
        }
        forks = new Fork[steps][states];
        Fork none = new Fork(new Way[0], panel.guard(List.of()));
        for (Fork[] step : forks) {
            Arrays.fill(step, none);
        }
        for (int i = 0; i < rows.size(); i++) {
            Script.Row row = rows.get(i);
            Way[] ways = new Way[row.edges().size()];
            for (int w = 0; w < ways.length; w++) {
                Layout.Edge edge = row.edges().get(w);
                Meter[] entering = edge.isStay() ? new Meter[0] : onEntry[edge.to()];
                ways[w] = new Way(edge, arm, panel, meters.apply(Item.Source.TRANSITION, edge.index()), entering);
            }
            forks[row.step()][row.state()] =
                    new Fork(ways, panel.guard(arm.moves().rowRules().get(i)));
            isEnd[row.state()] = false;
        }
    }
}
