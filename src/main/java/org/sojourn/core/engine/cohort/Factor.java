package org.sojourn.core.engine.cohort;

import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Linear;
import org.sojourn.core.formula.graph.Register;

/** A probability in a running block, kept as a {@link Linear} so that each use is one pass over the lanes. */
final class Factor {
    private final Register lanes;
    private final Register slope;
    private final Register offset;

    Factor(Frame frame, Linear linear) {
        lanes = frame.register(linear.lanes());
        slope = frame.register(linear.slope());
        offset = frame.register(linear.offset());
    }

    /** out = people × this; they may be the same array. */
    void times(double[] out, double[] people) {
        double[] own = lanes.numbers();
        if (own.length == 1) {
            scale(out, people, single(own));
        } else {
            scaleEach(out, people, own, slope.at(0), offset.at(0));
        }
    }

    /** out = people × this + others; any of them may be the same array. */
    void timesPlus(double[] out, double[] people, double[] others) {
        double[] own = lanes.numbers();
        if (own.length == 1) {
            scaleAndAdd(out, people, single(own), others);
        } else {
            scaleEachAndAdd(out, people, own, slope.at(0), offset.at(0), others);
        }
    }

    private double single(double[] own) {
        return own[0] * slope.at(0) + offset.at(0);
    }

    private static void scale(double[] out, double[] x, double factor) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * factor;
        }
    }

    private static void scaleEach(double[] out, double[] x, double[] a, double slope, double offset) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * (a[i] * slope + offset);
        }
    }

    private static void scaleAndAdd(double[] out, double[] x, double factor, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * factor + y[i];
        }
    }

    private static void scaleEachAndAdd(double[] out, double[] x, double[] a, double slope, double offset, double[] y) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * (a[i] * slope + offset) + y[i];
        }
    }
}
