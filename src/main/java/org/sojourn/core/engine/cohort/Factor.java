package org.sojourn.core.engine.cohort;

import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Linear;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Vectors;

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
        Vectors.timesLine(out, people, lanes.numbers(), slope.numbers()[0], offset.numbers()[0]);
    }

    /** out = people × this + others; any of them may be the same array. */
    void timesPlus(double[] out, double[] people, double[] others) {
        Vectors.timesLinePlus(out, people, lanes.numbers(), slope.numbers()[0], offset.numbers()[0], others);
    }
}
