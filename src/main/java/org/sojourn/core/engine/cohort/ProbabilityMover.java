package org.sojourn.core.engine.cohort;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
        final List<Way> counted = new ArrayList<>();
        final List<Way> moving = new ArrayList<>();

        Row(Members from, Frame.Cursor cursor, Factor[] staying) {
            this.from = from;
            this.cursor = cursor;
            this.staying = staying;
        }
    }

    private record Step(List<Row> rows, Set<Members> targets) {}

    private final Block block;
    private final List<Step> steps;
    private final double[] taking;

    ProbabilityMover(Block block, Counter counter) {
        this.block = block;
        taking = block.newLanes();
        List<Layout.Row> rows = block.plan().layout().rows();
        boolean[] followed = followedStates(block, counter);
        Map<Integer, Step> byNumber = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Layout.Row written = rows.get(i);
            Step step = byNumber.computeIfAbsent(
                    written.step(), number -> new Step(new ArrayList<>(), new LinkedHashSet<>()));
            Row row = new Row(
                    block.members(written.state()),
                    block.frame().cursor(block.kernel().rowCell(i)),
                    new Factor[block.strategies()]);
            step.rows().add(row);
            for (int strategy = 0; strategy < block.strategies(); strategy++) {
                Moves moves = block.plan().arms().get(strategy).moves();
                row.staying[strategy] = factor(moves.staying().get(i));
                for (Layout.Edge edge : written.edges()) {
                    Way way = new Way(
                            new Passage(block, counter, strategy, edge),
                            factor(moves.byTransition().get(edge.index())),
                            block.members(edge.to()));
                    if (way.passage().isCounted()) {
                        row.counted.add(way);
                    }
                    if (!edge.isStay() && followed[edge.to()]) {
                        row.moving.add(way);
                        step.targets().add(way.to());
                    }
                }
            }
        }
        steps = List.copyOf(byNumber.values());
    }

    private Factor factor(Node probability) {
        return new Factor(block.frame(), block.kernel().linear(probability));
    }

    /** Where only totals are wanted, nobody need be followed into a state that adds nothing and leads nowhere. */
    private static boolean[] followedStates(Block block, Counter counter) {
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
            for (Row row : step.rows()) {
                List<Members.Group> groups = row.from.groups();
                for (int i = 0; i < groups.size(); i++) {
                    leave(row, groups.get(i), cycle);
                }
            }
            for (Row row : step.rows()) {
                if (!row.from.hasClock()) {
                    row.from.keepAndAdmit(row.staying);
                }
            }
            for (Members target : step.targets()) {
                target.admitArrivals();
            }
        }
        for (int state = 0; state < block.plan().stateCount(); state++) {
            block.members(state).growOlder();
        }
    }

    private void leave(Row row, Members.Group group, int cycle) {
        double[][] people = group.people;
        row.cursor.moveTo(group.stay);
        for (int i = 0; i < row.counted.size(); i++) {
            Way way = row.counted.get(i);
            way.probability().times(taking, people[way.passage().strategy]);
            way.passage().count(taking, cycle);
        }
        for (int i = 0; i < row.moving.size(); i++) {
            Way way = row.moving.get(i);
            way.to().arrive(way.passage().strategy, people[way.passage().strategy], way.probability());
        }
        for (int strategy = 0; strategy < people.length && row.from.hasClock(); strategy++) {
            row.staying[strategy].times(people[strategy], people[strategy]);
        }
    }
}
