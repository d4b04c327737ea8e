package org.sojourn.core.engine.cohort;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.engine.plan.Moves;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Node;

/** Moves people by probabilities, step after step, visiting only the transitions and stays that exist. */
final class ProbabilityMover implements Mover {
    /** A transition under one strategy. */
    private record Way(Passage passage, Factor probability, Members to) {}

    /** The ways out of one state in one step, under all strategies. */
    private static final class Row {
        final Members from;
        final Frame.Cursor cursor;
        final Factor[] staying;
        final Way[] counted;
        final Way[] moving;

        Row(Members from, Frame.Cursor cursor, Factor[] staying, List<Way> counted, List<Way> moving) {
            this.counted = counted.toArray(Way[]::new);
            this.moving = moving.toArray(Way[]::new);
            this.from = from;
            this.cursor = cursor;
            this.staying = staying;
        }
    }

    private static final class Step {
        final Row[] rows;
        final Members[] targets;

        Step(List<Row> rows) {
            this.rows = rows.toArray(Row[]::new);
            Set<Members> entered = new LinkedHashSet<>();
            for (Row row : rows) {
                for (Way way : row.moving) {
                    entered.add(way.to());
                }
            }
            targets = entered.toArray(Members[]::new);
        }
    }

    private final CohortState block;
    private final Step[] steps;
    private final Members[] clocked;
    private final double[] taking;

    ProbabilityMover(CohortState block, Counter counter) {
        this.block = block;
        taking = block.newLanes();
        List<Layout.Row> rows = block.plan().layout().rows();
        boolean[] followed = followedStates(block, counter);
        Map<Integer, List<Row>> byStep = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            byStep.computeIfAbsent(rows.get(i).step(), step -> new ArrayList<>())
                    .add(row(i, counter, followed));
        }
        steps = byStep.values().stream().map(Step::new).toArray(Step[]::new);
        clocked = IntStream.range(0, followed.length)
                .mapToObj(block::members)
                .filter(Members::hasClock)
                .toArray(Members[]::new);
    }

    private Row row(int index, Counter counter, boolean[] followed) {
        Layout.Row written = block.plan().layout().rows().get(index);
        Factor[] staying = new Factor[block.strategies()];
        List<Way> counted = new ArrayList<>();
        List<Way> moving = new ArrayList<>();
        for (int strategy = 0; strategy < staying.length; strategy++) {
            Moves moves = block.plan().arms().get(strategy).moves();
            staying[strategy] = factor(moves.staying().get(index));
            for (Layout.Edge edge : written.edges()) {
                Way way = new Way(
                        new Passage(block, counter, strategy, edge),
                        factor(moves.byTransition().get(edge.index())),
                        block.members(edge.to()));
                if (way.passage().isCounted()) {
                    counted.add(way);
                }
                if (!edge.isStay() && followed[edge.to()]) {
                    moving.add(way);
                }
            }
        }
        return new Row(
                block.members(written.state()),
                block.frame().cursor(block.kernel().rowCell(index)),
                staying,
                counted,
                moving);
    }

    private Factor factor(Node probability) {
        return new Factor(block.frame(), block.kernel().linear(probability));
    }

    /** Where only totals are wanted, nobody need be followed into a state that adds nothing and leads nowhere. */
    private static boolean[] followedStates(CohortState block, Counter counter) {
        boolean[] followed = new boolean[block.plan().stateCount()];
        for (int state = 0; state < followed.length; state++) {
            followed[state] = block.ledger() != null || counter.counts(state);
        }
        block.plan().layout().edges().forEach(edge -> followed[edge.from()] = true);
        return followed;
    }

    @Override
    public void move(int cycle) {
        for (Step step : steps) {
            for (Row row : step.rows) {
                List<Members.Group> groups = row.from.groups();
                for (int i = 0; i < groups.size(); i++) {
                    leave(row, groups.get(i), cycle);
                }
            }
            for (Row row : step.rows) {
                if (!row.from.hasClock()) {
                    row.from.keepAndAdmit(row.staying);
                }
            }
            for (Members target : step.targets) {
                target.admitArrivals();
            }
        }
        for (Members state : clocked) {
            state.growOlder();
        }
    }

    private void leave(Row row, Members.Group group, int cycle) {
        double[][] people = group.people;
        row.cursor.moveTo(group.stay);
        for (Way way : row.counted) {
            way.probability().times(taking, people[way.passage().strategy]);
            way.passage().count(taking, cycle);
        }
        for (Way way : row.moving) {
            int strategy = way.passage().strategy;
            if (way.to().hasClock() && !way.passage().edge.enters()) {
                way.to().carryOn(group, strategy, way.probability());
            } else {
                way.to().arrive(strategy, people[strategy], way.probability());
            }
        }
        for (int strategy = 0; strategy < people.length && row.from.hasClock(); strategy++) {
            row.staying[strategy].times(people[strategy], people[strategy]);
        }
    }
}
