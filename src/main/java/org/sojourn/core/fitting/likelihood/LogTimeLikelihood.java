package org.sojourn.core.fitting.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.sojourn.core.survival.math.SplineBasis;

/**
 * Every survival family but the Gompertz: z = s(log t) + covariates × effects follows an {@link ErrorLaw}, where s is a
 * spline, a line, or a line of slope 1. In these parameters the likelihood is concave, but for a law's shape and late
 * entry. Their order is s's terms, the covariates' effects, and the law's shape if it has one.
 */
public final class LogTimeLikelihood {
    /** For the derivatives by a law's shape, which have no closed form. */
    private static final double SHAPE_STEP = 1e-3;

    private final List<Term> terms = new ArrayList<>();

    /** The derivative of z by log time at each event, as multipliers of the parameters. */
    private final List<double[]> slopes = new ArrayList<>();

    private double logEventTimes;

    private LogTimeLikelihood(Observations data, SplineBasis basis, boolean freeSlope) {
        int size = freeSlope ? basis.size() : 1;
        for (int i = 0; i < data.size(); i++) {
            if (data.response(i) > 0) {
                double x = Math.log(data.response(i));
                double[] row = data.row(i, values(size, term -> basis.value(term, x)));
                terms.add(new Term(row, freeSlope ? 0 : x, data.isEvent(i), 1));
                if (data.isEvent(i)) {
                    logEventTimes += x;
                    if (freeSlope) {
                        slopes.add(values(size, term -> basis.slope(term, x)));
                    }
                }
            }
            if (data.entry(i) > 0) {
                double x = Math.log(data.entry(i));
                terms.add(new Term(
                        data.row(i, values(size, term -> basis.value(term, x))), freeSlope ? 0 : x, false, -1));
            }
        }
    }

    public static LogTimeLikelihood ofUnitSlope(Observations data) {
        return new LogTimeLikelihood(data, new SplineBasis(0, 1), false);
    }

    public static LogTimeLikelihood ofLine(Observations data) {
        return ofSpline(data, new SplineBasis(0, 1));
    }

    public static LogTimeLikelihood ofSpline(Observations data, SplineBasis basis) {
        return new LogTimeLikelihood(data, basis, true);
    }

    /** Counts only this share of the allowance for late entry. At 0 the likelihood is concave. */
    public LogTimeLikelihood withEntriesTimes(double share) {
        terms.replaceAll(term -> term.sign > 0 ? term : new Term(term.row, term.offset, false, share * term.sign));
        return this;
    }

    public Likelihood under(ErrorLaw law) {
        return parameters -> {
            Expansion sum = changeOfVariable(parameters);
            double[] out = new double[3];
            for (Term term : terms) {
                term.evaluate(law, term.z(parameters), out);
                term.addTo(sum, out);
            }
            return sum;
        };
    }

    public Likelihood underShaped(DoubleFunction<ErrorLaw> lawOfShape) {
        return parameters -> {
            double shape = parameters[parameters.length - 1];
            ErrorLaw law = lawOfShape.apply(shape);
            ErrorLaw lawBelow = lawOfShape.apply(shape - SHAPE_STEP);
            ErrorLaw lawAbove = lawOfShape.apply(shape + SHAPE_STEP);
            Expansion sum = changeOfVariable(parameters);
            double[] at = new double[3];
            double[] below = new double[3];
            double[] above = new double[3];
            for (int i = 0; i < terms.size() && Double.isFinite(sum.value); i++) {
                Term term = terms.get(i);
                double z = term.z(parameters);
                term.evaluate(law, z, at);
                term.evaluate(lawBelow, z, below);
                term.evaluate(lawAbove, z, above);
                term.addTo(sum, at);
                sum.addShape(
                        term.row,
                        term.sign * (above[0] - below[0]) / (2 * SHAPE_STEP),
                        term.sign * (above[0] - 2 * at[0] + below[0]) / (SHAPE_STEP * SHAPE_STEP),
                        term.sign * (above[1] - below[1]) / (2 * SHAPE_STEP));
            }
            return sum;
        };
    }

    /** From the density of z to that of time. It is not finite where z falls at an event. */
    private Expansion changeOfVariable(double[] parameters) {
        Expansion sum = new Expansion(parameters.length);
        sum.value = -logEventTimes;
        for (double[] row : slopes) {
            double slope = Expansion.dot(row, parameters);
            sum.value += Math.log(slope);
            sum.add(row, 1 / slope, -1 / (slope * slope));
        }
        return sum;
    }

    private static double[] values(int size, IntToDoubleFunction ofTerm) {
        double[] values = new double[size];
        Arrays.setAll(values, ofTerm);
        return values;
    }

    /** An event's log density, a censoring's log survival, or (with the sign -1) that of a late entry. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Term(double[] row, double offset, boolean event, double sign) {

        double z(double[] parameters) {
            return offset + Expansion.dot(row, parameters);
        }

        void evaluate(ErrorLaw law, double z, double[] out) {
            if (event) {
                law.logDensity(z, out);
            } else {
                law.logSurvival(z, out);
            }
        }

        void addTo(Expansion sum, double[] evaluated) {
            sum.value += sign * evaluated[0];
            sum.add(row, sign * evaluated[1], sign * evaluated[2]);
        }
    }
}
