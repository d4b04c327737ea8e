package org.sojourn.core.engine.cohort;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Vectors;

/** Moves people by probabilities, step after step, visiting only the transitions and stays that exist. */
final class ProbabilityMover implements Mover {
    /** The ways out of one state in one step, under all strategies. */
    private static final class Row {
        final Members from;
        final Frame.Cursor cursor;
        final Register[] staying;
        Passage[] counted = {};
        Passage[] moving = {};

        Row(Members from, Frame.Cursor cursor, Register[] staying) {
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
            int index = i;
            Layout.Row written = rows.get(i);
            Row row = new Row(
                    block.members(written.state()),
                    block.frame().cursor(block.kernel().rowCell(i)),
                    block.registers(arm -> arm.moves().staying().get(index)));
            List<Passage> passages = written.edges().stream()
                    .flatMap(edge -> IntStream.range(0, block.strategies())
                            .mapToObj(strategy -> new Passage(block, counter, strategy, edge)))
                    .toList();
            row.counted = passages.stream().filter(Passage::isCounted).toArray(Passage[]::new);
            row.moving = passages.stream()
                    .filter(passage -> !passage.edge.isStay() && followed[passage.edge.to()])
                    .toArray(Passage[]::new);
            Step step = byNumber.computeIfAbsent(
                    written.step(), number -> new Step(new ArrayList<>(), new LinkedHashSet<>()));
            step.rows().add(row);
            Stream.of(row.moving).forEach(passage -> step.targets().add(block.members(passage.edge.to())));
        }
        steps = List.copyOf(byNumber.values());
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
                    move(row, groups.get(i), cycle);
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

    private void move(Row row, Members.Group group, int cycle) {
        double[][] people = group.people;
        row.cursor.moveTo(group.stay);
        for (Passage passage : row.counted) {
            Vectors.multiply(taking, people[passage.strategy], passage.amount.numbers());
            passage.count(taking, cycle);
        }
        for (Passage passage : row.moving) {
            Vectors.addProduct(
                    block.members(passage.edge.to()).arriving()[passage.strategy],
                    people[passage.strategy],
                    passage.amount.numbers());
        }
        for (int strategy = 0; strategy < people.length; strategy++) {
            Vectors.multiply(people[strategy], people[strategy], row.staying[strategy].numbers());
        }
    }
}
