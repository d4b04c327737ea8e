package org.sojourn.core.formula.function;

import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.Curve;

/** {@code random()} of a curve. That of a distribution is matched to the distribution's forms, when it is resolved. */
public final class RandomFunctions {
    /** The time by which a share has had the event; infinite if so many never do. */
    private enum EventTime implements LaneOp.ToNumber {
        OF_SHARE;

        @Override
        public double compute(LaneOp.Arguments arguments) {
            Curve curve = arguments.curve(0);
            double hazard = -Math.log1p(-uniform(arguments.number(1)));
            double known = curve.knownUntil();
            if (known < Double.POSITIVE_INFINITY && curve.cumulativeHazard(known) < hazard) {
                throw new InvalidInput("The curve ends at " + Numbers.brief(known)
                        + " years, before this patient's event. Join it to a fitted curve with join().");
            }
            return curve.timeAt(hazard);
        }
    }

    public static final Definition RANDOM = Definition.Group.PROBABILITIES.number(
            "random(x)",
            "For a tracker: each patient's own draw from a distribution, or their event time in years from a curve.",
            call -> {
                if (!(call.term("x") instanceof Term.Survival || call.term("x") instanceof Term.Missing)) {
                    throw call.term("x")
                            .misused(
                                    call.describe("x"),
                                    "a distribution or a curve",
                                    " Write, say, random(normal(60, 5)) or random(exponential(0.1)).");
                }
                return call.graph()
                        .node(
                                EventTime.OF_SHARE,
                                call.curve("x").curve(),
                                call.context().nextRandom());
            });

    private RandomFunctions() {}

    /** Where no patient is being simulated, nothing has filled the number in. */
    public static double uniform(double drawn) {
        if (drawn == 0) {
            throw new InvalidInput("random() has a value only for a simulated patient.");
        }
        return drawn;
    }
}
