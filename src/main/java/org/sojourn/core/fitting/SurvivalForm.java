package org.sojourn.core.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.fitting.likelihood.Observations;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.Spline;
import org.sojourn.core.survival.math.SplineBasis;

/**
 * What is fitted: a family and, for a spline, its knots and scale. It turns coefficients into a curve.
 *
 * @param basis a straight line for the parametric families
 */
public record SurvivalForm(Family family, SplineBasis basis, Spline.Scale scale) {
    public static final int MOST_KNOTS = 10;

    static SurvivalForm of(Family family) {
        return new SurvivalForm(family, new SplineBasis(0, 1), Spline.Scale.HAZARD);
    }

    static SurvivalForm of(FitMethod.Survival method, Observations data) {
        List<String> known = Keyed.keys(Family.values());
        Family family = Keyed.fromKey(Family.class, method.distribution())
                .orElseThrow(() -> new FitFailure(
                        "distribution",
                        "The distribution must be one of " + String.join(", ", known) + "."
                                + Spelling.didYouMean(method.distribution(), known)));
        if (family != Family.SPLINE) {
            return of(family);
        }
        SplineBasis basis = knots(method.knots(), data);
        try {
            return new SurvivalForm(family, basis, Spline.Scale.named(method.scale()));
        } catch (InvalidInput unknown) {
            throw new FitFailure("scale", unknown.explanation());
        }
    }

    /** The names of the coefficients that come before the covariates'. */
    public List<String> coefficients() {
        return family == Family.SPLINE
                ? IntStream.range(0, basis.size())
                        .mapToObj(term -> "gamma" + term)
                        .toList()
                : family.coefficients();
    }

    /** In the data's unit of time. {@code shift} is the covariates' sum, added to the coefficient they act on. */
    Curve curve(double[] coefficients, double shift) {
        double[] own = Arrays.copyOf(coefficients, size());
        if (family == Family.SPLINE) {
            own[0] += shift;
            return new Spline(own, basis, scale);
        }
        List<String> names = family.coefficients();
        own[names.indexOf(family.location())] += shift;
        Arrays.setAll(own, i -> family.isLogged(names.get(i)) ? Math.exp(own[i]) : own[i]);
        return family.curve(own);
    }

    int size() {
        return family == Family.SPLINE ? basis.size() : family.coefficients().size();
    }

    /** Equally spaced quantiles of the log event times, by R's type 7. */
    private static SplineBasis knots(int inner, Observations data) {
        if (inner < 0 || inner > MOST_KNOTS) {
            throw new FitFailure("knots", "A spline has 0 to " + MOST_KNOTS + " inner knots, not " + inner + ".");
        }
        double[] logTimes = IntStream.range(0, data.size())
                .filter(data::isEvent)
                .mapToDouble(i -> Math.log(data.response(i)))
                .sorted()
                .toArray();
        double[] knots = new double[inner + 2];
        for (int k = 0; k < knots.length; k++) {
            double position = (logTimes.length - 1.0) * k / (inner + 1);
            double below = logTimes[(int) position];
            knots[k] = below + (position % 1) * (logTimes[(int) Math.ceil(position)] - below);
            if (k > 0 && knots[k] <= knots[k - 1]) {
                throw new FitFailure(
                        "knots",
                        "Two knots fall on the time " + Numbers.brief(Math.exp(knots[k]))
                                + ", as too few event times differ. Use fewer knots.");
            }
        }
        return new SplineBasis(knots);
    }
}
