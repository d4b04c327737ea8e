package org.sojourn.core.engine.cohort;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.formula.graph.Vectors;

/**
 * The people in one state, in groups by how long they have been there. A group exists only if someone may be in it, so
 * a state that nobody enters has just one, and so has a state whose formulas do not use time in state.
 */
final class Members {
    /** People with the same {@code state_time}, by strategy and lane. */
    static final class Group {
        final double[][] people;
        int stay = 1;

        /** Whether they arrived in this cycle, and so do not grow older at its end. */
        private boolean fresh;

        private Group(int strategies, int lanes) {
            people = new double[strategies][lanes];
        }

        /** Higher for those who came earlier. */
        private int rank() {
            return fresh ? 0 : stay;
        }
    }

    private final int limit;
    private final int strategies;
    private final int lanes;

    /** The oldest first. */
    private final List<Group> groups = new ArrayList<>();

    /** By rank, those who wait to come here with their time in the state. */
    private final Map<Integer, Group> carried = new HashMap<>();

    /** Groups that are over, whose arrays serve again. */
    private final Deque<Group> spare = new ArrayDeque<>();

    /** Where those who move here wait until the step is over. */
    private Group arriving;

    /** By strategy, whether anyone is waiting; if not, what stands in {@link #arriving} is stale. */
    private final boolean[] waiting;

    Members(int limit, int strategies, int lanes) {
        this.limit = limit;
        this.strategies = strategies;
        this.lanes = lanes;
        arriving = new Group(strategies, lanes);
        waiting = new boolean[strategies];
        clear();
    }

    /** Leaves nobody here. */
    void clear() {
        while (!groups.isEmpty()) {
            spare.push(groups.remove(groups.size() - 1));
        }
        if (limit == 1) {
            groups.add(emptyGroup());
        }
    }

    private Group emptyGroup() {
        Group group = unusedGroup();
        for (double[] people : group.people) {
            Arrays.fill(people, 0);
        }
        return group;
    }

    /** What stands in its arrays is stale. */
    private Group unusedGroup() {
        Group group = spare.isEmpty() ? new Group(strategies, lanes) : spare.pop();
        group.stay = 1;
        group.fresh = false;
        return group;
    }

    List<Group> groups() {
        return groups;
    }

    /** Those at {@code state_time} 1 between cycles, whom newcomers join. */
    double[] newest(int strategy) {
        if (groups.isEmpty() || last().stay > 1) {
            groups.add(emptyGroup());
        }
        return last().people[strategy];
    }

    boolean hasClock() {
        return limit > 1;
    }

    /** A share of some people moves here. Every strategy has its arrivals in a step, or none has. */
    void arrive(int strategy, double[] people, Factor share) {
        double[] queue = arriving.people[strategy];
        if (waiting[strategy]) {
            share.timesPlus(queue, people, queue);
        } else {
            share.times(queue, people);
        }
        waiting[strategy] = true;
    }

    /** Ends a step for a state without a clock in one pass: those who stay, by strategy, and those who have arrived. */
    void keepAndAdmit(Factor[] staying) {
        for (int strategy = 0; strategy < strategies; strategy++) {
            double[] people = last().people[strategy];
            if (waiting[strategy]) {
                staying[strategy].timesPlus(people, people, arriving.people[strategy]);
            } else {
                staying[strategy].times(people, people);
            }
            waiting[strategy] = false;
        }
    }

    /** A share of a group in the same drawn state comes here as a tracker changes, and keeps its time in the state. */
    void carryOn(Group from, int strategy, Factor share) {
        double[] queue = carried.computeIfAbsent(from.rank(), rank -> {
                    Group group = emptyGroup();
                    group.stay = from.stay;
                    group.fresh = from.fresh;
                    return group;
                })
                .people[strategy];
        share.timesPlus(queue, from.people[strategy], queue);
    }

    private void admitCarried() {
        for (Group group : groups) {
            Group same = carried.remove(group.rank());
            if (same != null) {
                pour(same, group);
                spare.push(same);
            }
        }
        groups.addAll(carried.values());
        groups.sort(Comparator.comparingInt(group -> -group.rank()));
        carried.clear();
    }

    /** Ends a step. */
    void admitArrivals() {
        if (!carried.isEmpty()) {
            admitCarried();
        }
        if (!waiting[0]) {
            return;
        }
        Arrays.fill(waiting, false);
        if (limit == 1 || (!groups.isEmpty() && last().fresh)) {
            pour(arriving, last());
        } else {
            arriving.fresh = true;
            groups.add(arriving);
            arriving = unusedGroup();
        }
    }

    /** Ends a cycle, for a state with a clock. */
    void growOlder() {
        for (Group group : groups) {
            group.stay = group.fresh ? 1 : Math.min(limit, group.stay + 1);
            group.fresh = false;
        }
        if (groups.size() > 1 && groups.get(1).stay == limit) {
            pour(groups.get(1), groups.get(0));
            spare.push(groups.remove(1));
        }
    }

    private Group last() {
        return groups.get(groups.size() - 1);
    }

    private static void pour(Group from, Group into) {
        for (int strategy = 0; strategy < from.people.length; strategy++) {
            Vectors.add(into.people[strategy], into.people[strategy], from.people[strategy]);
        }
    }
}
