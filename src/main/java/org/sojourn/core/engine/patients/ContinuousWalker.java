package org.sojourn.core.engine.patients;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.model.Numbers;

/** An individual model's patient: from event to event, the earliest drawn time winning each time. */
final class ContinuousWalker extends Walker {
    /** A tracker may end a loop of stays of no length, so a long run of them is allowed before it is called endless. */
    private static final int MOST_INSTANT_STAYS = 10_000;

    private final double horizon;
    private final TimeGrid ticks;
    private final DiscountClock[] clocks;

    /** By strategy and state. */
    private final Flow[][][] flows;

    private final Flow.Spell spell;
    private final EventTimes times;
    private final Agenda agenda;
    private final int[] visits;
    private final int transitions;
    private final Set<Integer> looping = new LinkedHashSet<>();

    ContinuousWalker(SimulationProgram script, Lanes lanes, @Nullable Ledger ledger) {
        super(script, lanes, ledger);
        horizon = panel.fixed(plan.timing().horizon());
        ticks = new TimeGrid(cycleLength, cycles);
        clocks = new DiscountClock[discounts.size()];
        Arrays.setAll(
                clocks, d -> new DiscountClock(panel.gauge(discounts.get(d).node()), cycles, cycleLength));
        flows = new Flow[courses.length][stayLimits.length][];
        for (Course course : courses) {
            for (int state = 0; state < stayLimits.length; state++) {
                Accumulator[] meters = course.inState[state];
                Flow[] ofState = new Flow[meters.length];
                for (int i = 0; i < meters.length; i++) {
                    ofState[i] = new Flow(meters[i], clocks[meters[i].discount], ticks, stayLimits[state]);
                }
                flows[course.strategy][state] = ofState;
            }
        }
        spell = new Flow.Spell(clocks.length);

        visits = new int[stayLimits.length];
        transitions = plan.project().transitions().size();
        times = new EventTimes(panel, random, courses, transitions, horizon);
        agenda = new Agenda(script, panel, times, ticks);
    }

    @Override
    double horizon() {
        return horizon;
    }

    @Override
    void live(Course course, Entrances.Entrance entrance) {
        Arrays.fill(visits, 0);
        Arrays.fill(factors, 1);
        Arrays.fill(spell.intoLast, 0);
        spell.to = 0;
        spell.lastCycle = 1;
        panel.setExactTimes(0, 0);
        join(course, entrance);
        int state = entrance.state();
        int instantStays = 0;
        Course.Way within = null;

        for (int events = 1; state != Entrances.NO_STATE && !course.isEnd[state]; events++) {
            Course.Way way = stay(course, state, within);
            if (way == null) {
                return;
            }
            double duration = spell.to - spell.entered;
            panel.setExactTimes(spell.to, duration);
            if (way.hasEffects || isRecorded()) {
                take(
                        course,
                        way,
                        spell.lastCycle,
                        Math.min(stayLimits[state], Math.min(spell.lastCycle, ticks.containing(duration))),
                        ticks.endingBy(spell.to),
                        spell.to);
            }
            instantStays = spell.to == spell.from ? instantStays + 1 : 0;
            if (instantStays > MOST_INSTANT_STAYS || events > MOST_EVENTS) {
                noteLoop(course, state, instantStays > MOST_INSTANT_STAYS);
            }
            state = way.to;
            within = way.isWithinStay ? way : null;
        }
    }

    /**
     * Spends the time until the next event in the state, and gives that event; null if the horizon comes first.
     *
     * @param within the event within this stay that has just happened; null on entry
     */
    private Course.@Nullable Way stay(Course course, int state, Course.@Nullable Way within) {
        spell.from = spell.to;
        spell.firstCycle = spell.lastCycle;
        spell.to = horizon;
        // Each visit to a state has its own random number for each way out, so strategies stay alike after their paths
        // part.
        long firstSpot = 1 + (long) visits[state] * transitions;
        if (within == null) {
            spell.entered = spell.from;
            visits[state]++;
        }
        Course.Fork fork = course.forks[0][state];
        Course.Way earliest = null;
        if (fork.needsAgenda) {
            earliest = agenda.next(course.strategy, fork, spell, within, lives(), firstSpot);
        } else {
            for (Course.Way way : fork.ways) {
                double time = times.of(course.strategy, way, spell, lives(), firstSpot + way.index);
                if (time < spell.to) {
                    spell.to = time;
                    earliest = way;
                }
            }
        }
        times.checkKnown(course.strategy, spell.to - ticks.rounding());
        count(flows[course.strategy][state]);
        return earliest;
    }

    /** Adds the state's values over the spell, and brings the discount factors to its end. */
    private void count(Flow[] ofState) {
        int last = ticks.containing(spell.to);
        spell.lastCycle = last;
        for (int d = 0; d < clocks.length; d++) {
            DiscountClock clock = clocks[d];
            double intoFirst = spell.intoLast[d];
            double intoLast = clock.yearsInto(last, spell.to);
            spell.intoFirst[d] = intoFirst;
            spell.intoLast[d] = intoLast;
            spell.years[d] = clock.yearsBefore(last) - clock.yearsBefore(spell.firstCycle) + (intoLast - intoFirst);
            spell.factorAtStart[d] = factors[d];
            factors[d] = clock.factor(last, intoLast);
        }
        if (spell.to > spell.from) {
            for (Flow flow : ofState) {
                add(flow.meter, flow.over(spell));
            }
        }
    }

    /** Goes round once more to learn the loop's states. */
    private void noteLoop(Course course, int state, boolean isInstant) {
        if (!looping.add(state)) {
            throw endlessLoop(
                    course,
                    looping,
                    isInstant
                            ? "for ever without any time passing. Give one of those stays a length."
                            : "more than " + Numbers.count(MOST_EVENTS) + " times. Lengthen those stays.");
        }
    }
}
