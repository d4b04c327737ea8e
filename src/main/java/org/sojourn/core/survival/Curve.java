package org.sojourn.core.survival;

import java.util.stream.DoubleStream;

/**
 * The time to an event. It is defined by its cumulative hazard H, so far tails neither underflow nor turn into NaN.
 * Curves are immutable and cheap to make. A constructor with bad arguments, or a question past what a curve knows,
 * throws an {@link InvalidInput} whose message is fit for the user.
 */
public interface Curve {
    /** H(t) = -log S(t): 0 before time 0, never falling, perhaps infinite, never NaN. */
    double cumulativeHazard(double t);

    default double survival(double t) {
        return Math.exp(-cumulativeHazard(t));
    }

    /** The least time at which H reaches this value, or infinity if it never does. */
    default double timeAt(double cumulativeHazard) {
        return TimeSearch.timeAt(this, cumulativeHazard);
    }

    /**
     * H(to) - H(from); infinite if nobody is left at {@code from}. An event at exactly 0 falls in the span that starts
     * there. Prefer this to a difference: some curves answer it without going back to time 0.
     */
    default double hazardBetween(double from, double to) {
        double before = from <= 0 ? 0 : cumulativeHazard(from);
        return before == Double.POSITIVE_INFINITY ? before : Math.max(0, cumulativeHazard(to) - before);
    }

    /** The times before {@code until} at which the curve steps or has a corner, in any order. */
    default DoubleStream corners(double until) {
        return DoubleStream.empty();
    }

    /** The last time that the curve can be asked about. */
    default double knownUntil() {
        return Double.POSITIVE_INFINITY;
    }
}
