package org.sojourn.core.formula.graph;

import java.util.Arrays;
import java.util.Objects;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.Curve;

/**
 * An operation written for one lane at a time, which refuses what it cannot do with an {@link
 * InvalidInput} worded for the user. It is not called with a failed argument.
 */
public sealed interface LaneOp extends Op {
    /** The arguments in one lane, by position. */
    final class Arguments {
        private final Register[] in;
        private int lane;

        public Arguments(Register[] in) {
            this.in = in;
        }

        public int count() {
            return in.length;
        }

        public double number(int index) {
            return in[index].at(lane);
        }

        public double[] numbers(int from, int to) {
            double[] numbers = new double[to - from];
            Arrays.setAll(numbers, i -> number(from + i));
            return numbers;
        }

        public Curve curve(int index) {
            return Objects.requireNonNull(in[index].curveAt(lane));
        }

        private boolean failed() {
            for (Register argument : in) {
                if (Double.isNaN(argument.at(lane))) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Gives a number. */
    non-sealed interface ToNumber extends LaneOp {
        double compute(Arguments arguments);
    }

    /** Gives a curve. */
    non-sealed interface ToCurve extends LaneOp {
        Curve build(Arguments arguments);

        @Override
        default boolean yieldsCurve() {
            return true;
        }
    }

    @Override
    default void apply(Register out, Register[] in) {
        Arguments arguments = new Arguments(in);
        for (int lane = 0; lane < out.numbers.length; lane++) {
            arguments.lane = lane;
            if (yieldsCurve()) {
                out.curves[lane] = null;
            }
            try {
                out.numbers[lane] = arguments.failed() ? Double.NaN : inLane(out, arguments);
            } catch (InvalidInput refused) {
                out.numbers[lane] = Double.NaN;
            }
        }
    }

    @Override
    default String failure(Register[] in) {
        try {
            return "The result is " + Numbers.brief(inLane(new Register(1, yieldsCurve()), new Arguments(in))) + ".";
        } catch (InvalidInput refused) {
            return refused.explanation();
        }
    }

    private double inLane(Register out, Arguments arguments) {
        if (this instanceof ToCurve toCurve) {
            out.curves[arguments.lane] = toCurve.build(arguments);
            return 0;
        }
        return ((ToNumber) this).compute(arguments);
    }
}
