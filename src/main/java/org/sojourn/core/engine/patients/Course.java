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
import org.sojourn.core.model.problem.Place;

/**
 * One strategy, arranged for simulating a patient: where to start, the transitions out of each state, and the values of
 * each.
 */
final class Course {
    /** A transition. The meters are its own and, unless it stays, its target's entry values. */
    static final class Way {
        final Layout.Edge edge;
        final int index;
        final int to;
        final boolean isForward;
        final boolean isScheduled;
        final boolean isWithinStay;
        final PatientFormulas.Gauge amount;
        final Accumulator[] meters;
        final Accumulator[] entering;
        final Assignment[] assignments;

        /** Whether taking it adds a value or sets a tracker. */
        final boolean hasEffects;

        private Way(
                SimulationProgram script,
                Layout.Edge edge,
                Arm arm,
                PatientFormulas panel,
                Accumulator[] meters,
                Accumulator[] entering) {
            this.edge = edge;
            index = edge.index();
            to = edge.to();
            isForward = edge.transition().clock() == Transition.Clock.FORWARD;
            isScheduled = edge.transition().kind() == Transition.Kind.AT;
            isWithinStay = edge.transition().withinStay();
            this.meters = meters;
            this.entering = entering;
            amount = panel.gauge(arm.moves().byTransition().get(edge.index()));
            Map<Integer, Node> assigned = arm.assignments().get(edge.index());
            assignments = new Assignment[assigned.size()];
            int next = 0;
            for (Map.Entry<Integer, Node> each : assigned.entrySet()) {
                Place place = edge.place()
                        .at(
                                "set",
                                script.plan()
                                        .project()
                                        .trackers()
                                        .get(each.getKey())
                                        .name());
                assignments[next++] = new Assignment(
                        script,
                        panel,
                        index,
                        each.getKey(),
                        each.getValue(),
                        arm.scope().randomsAt(place));
            }
            hasEffects = meters.length + entering.length + assignments.length > 0;
        }
    }

    /** The ways out of one state in one step. */
    static final class Fork {
        final Way[] ways;
        final PatientFormulas.Guard guard;

        /** Whether any is scheduled or within the stay, which takes an {@link Agenda}. */
        final boolean needsAgenda;

        private Fork(Way[] ways, PatientFormulas.Guard guard) {
            this.ways = ways;
            this.guard = guard;
            boolean any = false;
            for (Way way : ways) {
                any |= way.isScheduled || way.isWithinStay;
            }
            needsAgenda = any;
        }
    }

    final int strategy;
    final Accumulator[] onStart;
    final Accumulator[] inTree;
    final Accumulator[][] onEntry;
    final Accumulator[][] inState;
    final Assignment[] initialTrackers;
    final Entrances entrances;

    /** By step, counted from 0, and by state. */
    final Fork[][] forks;

    /** By state: whether nothing more can happen to, or be counted for, someone in it. */
    final boolean[] isEnd;

    /** The function makes the meters of a source at a position. This runs for every draw, hence the plain loops. */
    Course(
            SimulationProgram script,
            int strategy,
            PatientFormulas panel,
            int cycles,
            BiFunction<Item.Source, Integer, Accumulator[]> meters) {
        this.strategy = strategy;
        Arm arm = script.plan().arms().get(strategy);
        int states = script.plan().stateCount();
        onStart = meters.apply(Item.Source.START, 0);
        inTree = meters.apply(Item.Source.TREE, 0);
        onEntry = new Accumulator[states][];
        inState = new Accumulator[states][];
        isEnd = new boolean[states];
        for (int state = 0; state < states; state++) {
            onEntry[state] = meters.apply(Item.Source.ENTRY, state);
            inState[state] = meters.apply(Item.Source.STATE, state);
            isEnd[state] = inState[state].length == 0;
        }
        initialTrackers = new Assignment[arm.trackers().size()];
        for (int i = 0; i < initialTrackers.length; i++) {
            Place place = Place.of(
                            Place.Part.TRACKER,
                            i,
                            script.plan().project().trackers().get(i))
                    .at("initial");
            initialTrackers[i] = new Assignment(
                    script, panel, -1, i, arm.trackers().get(i), arm.scope().randomsAt(place));
        }
        entrances = new Entrances(arm.start(), panel, cycles);

        List<SimulationProgram.Row> rows = script.rows();
        int steps = 1;
        for (SimulationProgram.Row row : rows) {
            steps = Math.max(steps, row.step() + 1);
        }
        forks = new Fork[steps][states];
        Fork none = new Fork(new Way[0], panel.guard(List.of()));
        for (Fork[] step : forks) {
            Arrays.fill(step, none);
        }
        for (int i = 0; i < rows.size(); i++) {
            SimulationProgram.Row row = rows.get(i);
            Way[] ways = new Way[row.edges().size()];
            for (int w = 0; w < ways.length; w++) {
                Layout.Edge edge = row.edges().get(w);
                Accumulator[] entering = edge.isStay() ? new Accumulator[0] : onEntry[edge.to()];
                ways[w] =
                        new Way(script, edge, arm, panel, meters.apply(Item.Source.TRANSITION, edge.index()), entering);
            }
            forks[row.step()][row.state()] =
                    new Fork(ways, panel.guard(arm.moves().rowRules().get(i)));
            isEnd[row.state()] = false;
        }
    }
}
