package org.sojourn.core.engine.patients;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.survival.Curve;

/** An individual model's patient: from event to event, the earliest drawn time winning each time. */
final class ContinuousWalker extends Walker {
    /** A tracker may end a loop of stays of no length, so a long run of them is allowed before it is called endless. */
    private static final int MOST_INSTANT_STAYS = 10_000;

    private static final int REMEMBERED_DRAWS = 32;

    /** A time that was drawn, and all that it depends on. */
    private static final class Drawn {
        int life = -1;
        long spot;

        @Nullable
        Curve curve;

        double condition;
        double time;
    }

    private final Drawn[] remembered =
            Stream.generate(Drawn::new).limit(REMEMBERED_DRAWS).toArray(Drawn[]::new);
    private final double horizon;
    private final Ticks ticks;
    private final DiscountClock[] clocks;

    /** By strategy and state. */
    private final Flow[][][] flows;

    private final Flow.Spell spell;
    private final ContinuousSampler exponential;
    private final int[] visits;
    private final int transitions;
    private final Set<Integer> looping = new LinkedHashSet<>();

    /** In the stay at hand, the first way out whose curve ends before its event, and when it ends. */
    private Course.@Nullable Way unknownWay;

    private double unknownFrom = Double.POSITIVE_INFINITY;

    ContinuousWalker(Script script, Lanes lanes, @Nullable Ledger ledger) {
        super(script, lanes, ledger);
        horizon = panel.fixed(plan.timing().horizon());
        ticks = new Ticks(cycleLength, cycles);
        clocks = discounts.stream()
                .map(force -> new DiscountClock(panel.gauge(force), cycles, cycleLength))
                .toArray(DiscountClock[]::new);
        flows = new Flow[courses.length][stayLimits.length][];
        for (Course course : courses) {
            Arrays.setAll(flows[course.strategy], state -> Stream.of(course.inState[state])
                    .map(meter -> new Flow(meter, clocks[meter.discount], ticks, stayLimits[state]))
                    .toArray(Flow[]::new));
        }
        spell = new Flow.Spell(clocks.length);
        exponential = ZigguratSampler.Exponential.of(random);
        visits = new int[stayLimits.length];
        transitions = plan.project().transitions().size();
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
        for (int events = 1; state != Entrances.NO_STATE && !course.isEnd[state]; events++) {
            Course.Way way = stay(course, state);
            if (way == null) {
                return;
            }
            double duration = spell.to - spell.from;
            panel.setExactTimes(spell.to, duration);
            take(
                    course,
                    way,
                    spell.lastCycle,
                    Math.min(stayLimits[state], Math.min(spell.lastCycle, ticks.containing(duration))),
                    hasLedger() ? ticks.endingBy(spell.to) : 0,
                    spell.to);
            instantStays = duration == 0 ? instantStays + 1 : 0;
            if (instantStays > MOST_INSTANT_STAYS || events > MOST_EVENTS) {
                noteLoop(course, state, instantStays > MOST_INSTANT_STAYS);
            }
            state = way.to;
        }
    }

    /** Spends one stay in the state, and gives the way out of it; null if the horizon comes first. */
    private Course.@Nullable Way stay(Course course, int state) {
        spell.from = spell.to;
        spell.firstCycle = spell.lastCycle;
        spell.to = horizon;
        Course.Way earliest = null;
        // Each visit to a state has its own random number for each way out, so strategies stay alike after their paths
        // part.
        long firstSpot = 1 + (long) visits[state]++ * transitions;
        for (Course.Way way : course.forks[0][state].ways) {
            double time = eventTime(course, way, firstSpot + way.index);
            if (time < spell.to) {
                spell.to = time;
                earliest = way;
            }
        }
        checkKnown(course);
        spell.lastCycle = ticks.containing(spell.to);
        for (int d = 0; d < clocks.length; d++) {
            spell.intoFirst[d] = spell.intoLast[d];
            spell.factorAtStart[d] = factors[d];
            spell.intoLast[d] = clocks[d].yearsInto(spell.lastCycle, spell.to);
            factors[d] = clocks[d].factor(spell.lastCycle, spell.intoLast[d]);
        }
        if (spell.to > spell.from) {
            for (Flow flow : flows[course.strategy][state]) {
                add(flow.meter, flow.over(spell));
            }
        }
        return earliest;
    }

    /** Where an earlier strategy has drawn from the same curve at the same spot, its time serves again. */
    private double eventTime(Course course, Course.Way way, long spot) {
        Curve curve = way.amount.curve(spell.firstCycle);
        double origin = way.isForward ? 0 : spell.from;
        double condition = way.isForward ? spell.from : 0;
        Drawn drawn = remembered[(int) spot & (remembered.length - 1)];
        if (drawn.life != lives() || drawn.spot != spot || drawn.curve != curve || drawn.condition != condition) {
            random.seek(spot);
            drawn.time = draw(course, way, curve, condition);
            drawn.life = lives();
            drawn.spot = spot;
            drawn.curve = curve;
            drawn.condition = condition;
        }
        if (!Double.isNaN(drawn.time)) {
            return origin + drawn.time;
        }
        if (origin + curve.knownUntil() < unknownFrom) {
            unknownFrom = origin + curve.knownUntil();
            unknownWay = way;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** On the curve's own clock, given survival so far. NaN if it is past what the curve knows, which matters only if nothing else happens first. */
    private double draw(Course course, Course.Way way, Curve curve, double survived) {
        double known = curve.knownUntil();
        try {
            double before = survived > 0 ? curve.cumulativeHazard(survived) : 0;
            if (before == Double.POSITIVE_INFINITY) {
                return survived;
            }
            double hazard = before + exponential.sample();
            if (known < Double.POSITIVE_INFINITY && curve.cumulativeHazard(known) < hazard) {
                return Double.NaN;
            }
            double time = curve.timeAt(hazard);
            return time < survived ? survived : time;
        } catch (IllegalArgumentException refused) {
            throw new Breach(
                    Problem.error(way.edge.formulaPlace(), refused.getMessage() + panel.foundIn(course.strategy)));
        }
    }

    private void checkKnown(Course course) {
        if (unknownWay != null && unknownFrom + ticks.rounding() < spell.to) {
            throw new Breach(Problem.error(
                    unknownWay.edge.formulaPlace(),
                    "The curve " + unknownWay.edge.transition().formula() + " ends " + Numbers.brief(unknownFrom)
                            + " years into the model, while a patient is still in "
                            + unknownWay.edge.transition().from()
                            + ". Join it to a fitted curve with join(), or shorten the horizon."
                            + panel.foundIn(course.strategy)));
        }
        unknownWay = null;
        unknownFrom = Double.POSITIVE_INFINITY;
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
