package org.sojourn.core.survival;

import java.util.stream.DoubleStream;
import org.sojourn.core.survival.math.Quadrature;

/** The numbers by which curves are compared. */
public final class Summaries {
    private static final double WIDENING = 8;
    private static final double FAR = 1e30;

    private Summaries() {}

    /** Infinite if half never have the event. */
    public static double median(Curve curve) {
        return curve.timeAt(Math.log(2));
    }

    /** The restricted mean: the area under the curve up to t. */
    public static double rmst(Curve curve, double t) {
        Require.notNegative("The time of rmst", t);
        // Panels that narrow towards 0 find the area of a curve that is over long before t.
        double area = 0;
        double end = t;
        for (; end > 1e-12 && curve.cumulativeHazard(end / WIDENING) > 1e-3; end /= WIDENING) {
            area += area(curve, end / WIDENING, end);
        }
        return area + area(curve, 0, end);
    }

    /** Infinite if the curve levels off or its tail is too heavy. */
    public static double mean(Curve curve) {
        double area = rmst(curve, 1);
        for (double t = 1; t < FAR; t *= WIDENING) {
            if (t * curve.survival(t) <= 1e-13 * area) {
                return area;
            }
            area += area(curve, t, Math.min(FAR, t * WIDENING));
        }
        // What is left this far out falls as a power of t.
        double power = curve.hazardBetween(FAR, FAR * Math.E);
        return power > 1 + 1e-9 ? area + FAR * curve.survival(FAR) / (power - 1) : Double.POSITIVE_INFINITY;
    }

    /** The rate of events at a time after 0, among those who have had none. */
    public static double hazard(Curve curve, double t) {
        Require.positive("The time of a hazard", t);
        double from = t * (1 - 1e-5);
        double to = Math.max(t, Math.min(t * (1 + 1e-5), curve.knownUntil()));
        return curve.hazardBetween(from, to) / (to - from);
    }

    private static double area(Curve curve, double from, double to) {
        double[] ends = DoubleStream.concat(curve.corners(to).filter(t -> t > from), DoubleStream.of(to))
                .sorted()
                .toArray();
        double area = 0;
        double start = from;
        for (double end : ends) {
            area += Quadrature.integral(curve::survival, start, end, 1e-14 * (end - start) * curve.survival(start));
            start = end;
        }
        return area;
    }
}
