package org.sojourn.core.engine.patients;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.sampling.RandomStream;
import org.sojourn.core.survival.Curve;

/** Draws when a patient would take each way out of a state. */
final class EventTimes {
    private static final int REMEMBERED_DRAWS = 32;

    /** A time that was drawn, and all that it depends on. */
    private static final class Drawn {
        int life = -1;
        long spot;

        @Nullable
        Curve curve;

        double survived;
        double time;
    }

    /** What is worked out once for a curve that is the same for every patient and time. */
    private record Fixed(Curve curve, double knownUntil, HazardGrid grid) {}

    private final Drawn[] remembered = new Drawn[REMEMBERED_DRAWS];
    private final PatientFormulas panel;
    private final RandomStream random;
    private final ContinuousSampler exponential;

    /** By strategy and transition. */
    private final @Nullable Fixed[][] fixed;

    /** In the stay at hand, the first way out whose curve ends before its event, and when it ends. */
    private Course.@Nullable Way unknownWay;

    private double unknownFrom = Double.POSITIVE_INFINITY;

    EventTimes(PatientFormulas panel, RandomStream random, Course[] courses, int transitions, double horizon) {
        this.panel = panel;
        this.random = random;
        exponential = ZigguratSampler.Exponential.of(random);
        for (int i = 0; i < remembered.length; i++) {
            remembered[i] = new Drawn();
        }
        fixed = new Fixed[courses.length][transitions];
        Map<PatientFormulas.Gauge, Fixed> shared = new HashMap<>();
        for (Course course : courses) {
            for (Course.Fork fork : course.forks[0]) {
                for (Course.Way way : fork.ways) {
                    if (!way.isScheduled && !way.amount.variesWith(Varies.TIME)) {
                        fixed[course.strategy][way.index] = shared.computeIfAbsent(way.amount, gauge -> {
                            Curve curve = gauge.curve(1, 1);
                            return new Fixed(curve, curve.knownUntil(), new HazardGrid(curve, horizon));
                        });
                    }
                }
            }
        }
    }

    /**
     * The time of the way's event in a stay that starts with the spell; perhaps infinity instead, if it is past the spell's
     * end so far. Where an earlier strategy has drawn from the same curve at the same spot of this life, that time serves again.
     */
    double of(int strategy, Course.Way way, Flow.Spell spell, int life, long spot) {
        return of(
                strategy,
                way,
                curve(strategy, way, spell.firstCycle, 1),
                way.isForward ? 0 : spell.from,
                spell,
                life,
                spot);
    }

    Curve curve(int strategy, Course.Way way, int cycle, int stay) {
        Fixed known = fixed[strategy][way.index];
        return known == null ? way.amount.curve(cycle, stay) : known.curve;
    }

    /** Likewise for a curve whose clock started at the origin, given survival to the spell's start. */
    double of(int strategy, Course.Way way, Curve curve, double origin, Flow.Spell spell, int life, long spot) {
        Fixed known = fixed[strategy][way.index];
        double survived = spell.from - origin;
        Drawn drawn = remembered[(int) spot & (REMEMBERED_DRAWS - 1)];
        if (drawn.life != life || drawn.spot != spot || drawn.curve != curve || drawn.survived != survived) {
            random.seek(spot);
            double hazard = exponential.sample();
            if (known != null && hazard > known.grid.mostBetween(survived, spell.to - origin)) {
                return Double.POSITIVE_INFINITY;
            }
            try {
                drawn.time = timeAt(curve, known == null ? curve.knownUntil() : known.knownUntil, survived, hazard);
            } catch (InvalidInput refused) {
                throw new SimulationFault(
                        Problem.error(way.edge.formulaPlace(), refused.getMessage() + panel.foundIn(strategy)));
            }
            drawn.life = life;
            drawn.spot = spot;
            drawn.curve = curve;
            drawn.survived = survived;
        }
        if (!Double.isNaN(drawn.time)) {
            return origin + drawn.time;
        }
        noteUnknown(way, origin + curve.knownUntil());
        return Double.POSITIVE_INFINITY;
    }

    /** Notes that a way's curve ends at this time, before its event. */
    void noteUnknown(Course.Way way, double from) {
        if (from < unknownFrom) {
            unknownFrom = from;
            unknownWay = way;
        }
    }

    /** Forgets the earliest time so noted, and gives it; infinity if there is none. */
    double takeUnknown() {
        double from = unknownFrom;
        unknownWay = null;
        unknownFrom = Double.POSITIVE_INFINITY;
        return from;
    }

    /** On the curve's own clock, when so much more hazard has been gained. NaN if that is past what the curve knows. */
    private static double timeAt(Curve curve, double knownUntil, double survived, double gained) {
        double before = survived > 0 ? curve.cumulativeHazard(survived) : 0;
        if (before == Double.POSITIVE_INFINITY) {
            return survived;
        }
        if (knownUntil < Double.POSITIVE_INFINITY && curve.cumulativeHazard(knownUntil) < before + gained) {
            return Double.NaN;
        }
        double time = curve.timeAt(before + gained);
        return time < survived ? survived : time;
    }

    /** Ends a stay. A curve that ends too early matters only if nothing else has happened by then. */
    void checkKnown(int strategy, double until) {
        if (unknownWay == null) {
            return;
        }
        if (unknownFrom < until) {
            throw new SimulationFault(Problem.error(
                    unknownWay.edge.formulaPlace(),
                    "The curve " + unknownWay.edge.transition().formula() + " ends " + Numbers.brief(unknownFrom)
                            + " years into the model, while a patient is still in "
                            + unknownWay.edge.transition().from()
                            + ". Join it to a fitted curve with join(), or shorten the horizon."
                            + panel.foundIn(strategy)));
        }
        takeUnknown();
    }
}
