package org.sojourn.core.engine.patients;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.survival.Curve;

/** What lies ahead of a patient in a state that has scheduled events or events within the stay. Arrays are by transition. */
final class Agenda {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** Times that are drawn again use the random numbers from here on, far past those drawn on entry. */
    private static final long FIRST_REDRAW = 1L << 39;

    private final SimulationProgram script;
    private final PatientFormulas panel;
    private final EventTimes times;
    private final TimeGrid ticks;
    private final double[] due;

    /** Where a curve ends before its event. */
    private final double[] unknownFrom;

    /** When a curve was last read afresh: on entry, or at its own event within the stay. */
    private final double[] readAt;

    private final double[] happenedAt;
    private final int[] redraws;

    /** The trackers, as they were before the last event. */
    private final double[] carried;

    private int walk = -1;

    Agenda(SimulationProgram script, PatientFormulas panel, EventTimes times, TimeGrid ticks) {
        this.script = script;
        this.panel = panel;
        this.times = times;
        this.ticks = ticks;
        int transitions = script.plan().project().transitions().size();
        due = new double[transitions];
        unknownFrom = new double[transitions];
        readAt = new double[transitions];
        happenedAt = new double[transitions];
        redraws = new int[transitions];
        carried = new double[script.trackers().size()];
    }

    /**
     * The next event, to which the spell's end is brought forward from the horizon; null if there is none before that.
     *
     * @param last the event within this stay that has just happened; null on entry
     * @param firstSpot where the random numbers of this visit to the state start
     */
    Course.@Nullable Way next(
            int strategy, Course.Fork fork, Flow.Spell spell, Course.@Nullable Way last, int life, long firstSpot) {
        if (walk != panel.walks()) {
            walk = panel.walks();
            Arrays.fill(happenedAt, Double.NEGATIVE_INFINITY);
            Arrays.fill(redraws, 0);
        }
        for (Course.Way way : fork.ways) {
            int i = way.index;
            if (way.isScheduled) {
                due[i] = scheduled(way, spell);
            } else if (last == null || way == last || readsChange(strategy, way, last)) {
                if (last == null || way == last) {
                    readAt[i] = spell.from;
                }
                long spot = last == null ? firstSpot + i : FIRST_REDRAW + (long) redraws[i]++ * due.length + i;
                draw(strategy, way, spell, life, spot);
                // On the model's clock, a certain event that has just happened is spent.
                if (way == last
                        && way.isForward
                        && due[i] <= spell.from + ticks.rounding()
                        && !readsChange(strategy, way, last)) {
                    due[i] = NEVER;
                }
            }
        }
        Arrays.setAll(carried, panel::tracker);
        return earliest(fork, spell);
    }

    /** Times that only rounding parts are a tie, which the first listed wins, and the horizon before all. */
    private Course.@Nullable Way earliest(Course.Fork fork, Flow.Spell spell) {
        Course.Way earliest = null;
        for (Course.Way way : fork.ways) {
            if (!way.isScheduled) {
                times.noteUnknown(way, unknownFrom[way.index]);
            }
            if (due[way.index] < spell.to - ticks.rounding()) {
                spell.to = Math.max(spell.from, due[way.index]);
                earliest = way;
            }
        }
        if (earliest != null) {
            happenedAt[earliest.index] = spell.to;
        }
        return earliest;
    }

    private double scheduled(Course.Way way, Flow.Spell spell) {
        panel.setExactTimes(spell.from, spell.from - spell.entered);
        double time = way.amount.readOrNever(spell.firstCycle, stayAt(way, spell, spell.from));
        boolean isOver = time < spell.from - ticks.rounding() || time <= happenedAt[way.index] + ticks.rounding();
        return isOver ? NEVER : time;
    }

    /** The curve sees today's trackers, but the times at which it was read, as its clock has run since then. */
    private void draw(int strategy, Course.Way way, Flow.Spell spell, int life, long spot) {
        double read = readAt[way.index];
        panel.setExactTimes(read, read - spell.entered);
        Curve curve = times.curve(strategy, way, ticks.containing(read), stayAt(way, spell, read));
        due[way.index] = times.of(strategy, way, curve, way.isForward ? 0 : read, spell, life, spot);
        unknownFrom[way.index] = times.takeUnknown();
    }

    private int stayAt(Course.Way way, Flow.Spell spell, double time) {
        return Math.min(script.plan().stayLimit(way.edge.from()), ticks.containing(time - spell.entered));
    }

    private boolean readsChange(int strategy, Course.Way way, Course.Way event) {
        for (Assignment assignment : event.assignments) {
            int tracker = assignment.tracker;
            if (panel.tracker(tracker) != carried[tracker]
                    && script.trackersRead(strategy, way.index).get(tracker)) {
                return true;
            }
        }
        return false;
    }
}
