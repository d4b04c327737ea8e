package org.sojourn.core.engine.run;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.ExpandedPlan;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.engine.plan.Rule;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Progress;

/** When one strategy's people can be in each combination of a state and levels, in one lane. */
final class Reach {
    private record Meeting(int combination, ExpandedPlan.Occasion occasion, int step) {}

    /** Stands among the stays for those who entered their state in this cycle. */
    private static final int NEW = 0;

    private final ExpandedPlan expansion;
    private final Arm arm;
    private final Program program;
    private final Frame frame;
    private final Map<Node, Frame.Cursor> cursors = new HashMap<>();

    /** The stays at which it happens, by cycle. */
    private final Map<Meeting, NavigableMap<Integer, BitSet>> meetings = new HashMap<>();

    /** The stays in each combination. */
    private Map<Integer, BitSet> present = new HashMap<>();

    Reach(ExpandedPlan expansion, int strategy, Lanes lanes, int lane, Progress progress) {
        this.expansion = expansion;
        arm = expansion.plan().arms().get(strategy);
        program = Program.of(Stream.of(
                        arm.start().initial(),
                        arm.start().inflow(),
                        arm.moves().byTransition(),
                        arm.moves().staying())
                .flatMap(List::stream)
                .toList());
        frame = lanes.frame(program, lane);
        Counting counting = expansion.plan().project().settings().counting();
        boolean usesRates = expansion.drawn().layout().usesRates();
        Map<Integer, Map<Integer, Integer>> steps = new TreeMap<>();
        List<Layout.Row> rows = expansion.plan().layout().rows();
        for (int row = 0; row < rows.size(); row++) {
            steps.computeIfAbsent(rows.get(row).step(), step -> new HashMap<>())
                    .put(rows.get(row).state(), row);
        }
        frame.moveToCycle(1);
        join(arm.start().initial(), 1);
        for (int cycle = 1; cycle <= lanes.cycles(); cycle++) {
            progress.stopIfCancelled();
            frame.moveToCycle(cycle);
            join(arm.start().inflow(), cycle);
            if (counting != Counting.END) {
                count(cycle);
            }
            for (Map<Integer, Integer> step : steps.values()) {
                int before;
                do {
                    before = present.size();
                    move(step, cycle, usesRates);
                } while (usesRates && present.size() > before);
            }
            present.replaceAll(this::older);
            if (counting != Counting.START) {
                count(cycle);
            }
        }
    }

    /** The first cycle in which someone meets a condition at this cycle and stay, or at any that its node does not change with. */
    OptionalInt firstMeeting(ExpandedPlan.Condition condition, int cycle, int stay) {
        NavigableMap<Integer, BitSet> all = meetings.getOrDefault(
                new Meeting(condition.combination(), condition.occasion(), condition.step()),
                Collections.emptyNavigableMap());
        Node node = condition.rule().node();
        return (node.variesWith(Varies.CYCLE) ? all.subMap(cycle, true, cycle, true) : all)
                .entrySet().stream()
                        .filter(stays -> !node.variesWith(Varies.STAY)
                                || stays.getValue().get(stay))
                        .mapToInt(Map.Entry::getKey)
                        .findFirst();
    }

    private void join(List<Node> people, int cycle) {
        for (int combination = 0; combination < people.size(); combination++) {
            if (!people.get(combination).is(0) && takesAnyone(people.get(combination), 1)) {
                put(combination, 1);
                meet(new Meeting(combination, ExpandedPlan.Occasion.ENTERING, 0), cycle, 1);
            }
        }
    }

    private void count(int cycle) {
        present.forEach((combination, stays) -> stays.stream()
                .forEach(stay -> meet(new Meeting(combination, ExpandedPlan.Occasion.COUNTED, 0), cycle, stay)));
    }

    private void move(Map<Integer, Integer> rowOf, int cycle, boolean usesRates) {
        Map<Integer, BitSet> before = present;
        present = new HashMap<>();
        before.forEach((combination, stays) -> stays.stream().forEach(stay -> {
            Integer row = rowOf.get(combination);
            if (row == null || usesRates || takesAnyone(arm.moves().staying().get(row), stay)) {
                put(combination, stay);
            }
            if (row != null) {
                leave(expansion.plan().layout().rows().get(row), cycle, stay);
            }
        }));
    }

    private void leave(Layout.Row row, int cycle, int stay) {
        meet(new Meeting(row.state(), ExpandedPlan.Occasion.LEAVING, row.step()), cycle, Math.max(1, stay));
        for (Layout.Edge edge : row.edges()) {
            if (takesAnyone(arm.moves().byTransition().get(edge.index()), stay)) {
                put(edge.to(), edge.enters() ? NEW : stay);
                if (edge.enters()) {
                    meet(new Meeting(edge.to(), ExpandedPlan.Occasion.ENTERING, 0), cycle, 1);
                }
            }
        }
    }

    private BitSet older(int combination, BitSet stays) {
        int limit = expansion.drawn().stayLimit(expansion.state(combination));
        BitSet older = new BitSet();
        stays.stream().forEach(stay -> older.set(Math.min(limit, stay + 1)));
        return older;
    }

    private boolean takesAnyone(Node amount, int stay) {
        if (amount.variesWith(Varies.STAY)) {
            cursors.computeIfAbsent(amount, node -> frame.cursor(program.cell(List.of(node))))
                    .moveTo(Math.max(1, stay));
        }
        return frame.register(amount).at(0) > Rule.NOBODY;
    }

    private void put(int combination, int stay) {
        present.computeIfAbsent(combination, added -> new BitSet()).set(stay);
    }

    private void meet(Meeting meeting, int cycle, int stay) {
        meetings.computeIfAbsent(meeting, added -> new TreeMap<>())
                .computeIfAbsent(cycle, added -> new BitSet())
                .set(stay);
    }
}
