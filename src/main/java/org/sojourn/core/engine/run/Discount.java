package org.sojourn.core.engine.run;

import java.util.Arrays;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Settings;

/** The discounted weights of the current cycle, for all outcomes that share a rate and a point of the cycle. Each has one value, or one a lane. */
public final class Discount {
    /** Which people of a cycle an amount is for, and so what it weighs. */
    public enum Moment {
        /** Members at the start, with the counting method's weight and the cycle's length. */
        START,
        /** Members at the end, likewise. */
        END,
        /** Members between two cycles: the end of the last and the start of this in one weight. */
        BETWEEN,
        /** One-off values on a move. */
        EVENT,
        /** One-off values at time 0 or on joining. */
        JOINING
    }

    private final Settings.DiscountAt at;
    private final Settings.OneOffsAt oneOffsAt;
    private final boolean eventsInMiddle;
    private final double[] factor;
    private final double[] start;
    private final double[] end;
    private final double[] between;
    private final double[] event;
    private final double[] joining;

    public Discount(Settings settings, Settings.DiscountAt at, int lanes) {
        this.at = at;
        oneOffsAt = settings.oneOffsAt();
        eventsInMiddle = settings.counting() == Counting.HALF_CYCLE || settings.counting() == Counting.SIMPSON;
        factor = new double[lanes];
        start = new double[lanes];
        end = new double[lanes];
        between = new double[lanes];
        event = new double[lanes];
        joining = new double[lanes];
        restart();
    }

    /** Goes back to time 0. */
    public void restart() {
        Arrays.fill(end, 0);
        Arrays.fill(factor, 1);
        Arrays.fill(joining, 1);
    }

    /** The factor falls by {@code halfCycle} in each half of the cycle. The weights are those of the counting method, already multiplied by the cycle's length where values are yearly. */
    public void openCycle(double[] halfCycle, double[] startWeight, double[] endWeight) {
        for (int i = 0; i < factor.length; i++) {
            double first = factor[i];
            double middle = first * Vectors.at(halfCycle, i);
            double last = middle * Vectors.at(halfCycle, i);
            double point =
                    switch (at) {
                        case START -> first;
                        case MIDDLE -> middle;
                        case END -> last;
                        case MATCHING -> eventsInMiddle ? middle : last;
                    };
            boolean matching = at == Settings.DiscountAt.MATCHING;
            start[i] = Vectors.at(startWeight, i) * (matching ? first : point);
            between[i] = end[i] + start[i];
            end[i] = Vectors.at(endWeight, i) * (matching ? last : point);
            event[i] = switch (oneOffsAt) {
                case USUAL -> point;
                case START -> first;
                case MIDDLE -> middle;
                case END -> last;
            };
            joining[i] = first;
            factor[i] = last;
        }
    }

    public double[] weight(Moment moment) {
        return switch (moment) {
            case START -> start;
            case END -> end;
            case BETWEEN -> between;
            case EVENT -> event;
            case JOINING -> joining;
        };
    }
}
