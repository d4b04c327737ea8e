package org.sojourn.core.survival;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.math.SplineBasis;
import org.sojourn.core.survival.math.Tails;

/**
 * Royston and Parmar's (2002) flexible curve: a transform of S(t) is a natural cubic spline in log time.
 *
 * <p>Nothing in the coefficients stops such a spline from falling, which would bring people back to life. Where it
 * falls this curve stays level until the spline has recovered. If it falls from the very start, the curve reaches the
 * spline's first low point with a slope of 1.
 */
public final class Spline implements Curve {
    /** What the spline describes: the log cumulative hazard, the log odds of the event, or its probit. */
    public enum Scale implements Keyed {
        HAZARD,
        ODDS,
        NORMAL;

        /** Blank stands for the hazard scale. */
        public static Scale named(String key) {
            return Keyed.fromKey(Scale.class, key.isEmpty() ? HAZARD.key() : key)
                    .orElseThrow(() -> new InvalidInput(
                            "The scale of a spline is \"hazard\", \"odds\" or \"normal\", not \"" + key + "\"."));
        }
    }

    private final double[] gamma;
    private final SplineBasis basis;
    private final Scale scale;

    /** The log times at which the spline turns, in order. */
    private final double[] turns;

    private final double start;

    public Spline(double[] gamma, SplineBasis basis, Scale scale) {
        if (gamma.length != basis.size() || gamma.length < 2) {
            throw new InvalidInput("A spline needs as many gamma values as knots, the two boundary knots"
                    + " included, but has " + gamma.length + " gamma values and " + basis.size() + " knots.");
        }
        Arrays.stream(gamma).forEach(value -> Require.finite("Each gamma of spline", value));
        this.gamma = gamma.clone();
        this.basis = basis;
        this.scale = scale;
        turns = findTurns();
        if (gamma[1] <= 0 && turns.length == 0) {
            throw new InvalidInput("This spline's survival never falls. Its second gamma, " + Numbers.brief(gamma[1])
                    + ", must be above 0.");
        }
        start = gamma[1] > 0 ? Double.NEGATIVE_INFINITY : turns[0];
    }

    /** A spline as the user wrote it, refused if its survival would rise. */
    public static Spline strict(double[] gamma, double[] knots, Scale scale) {
        Require.rising("knots of spline", knots);
        Spline spline = new Spline(gamma, new SplineBasis(knots), scale);
        spline.risesFrom().ifPresent(t -> {
            throw new InvalidInput("This spline's survival rises from time " + Numbers.brief(t)
                    + ". Check its gamma values, and that its knots are logs of times.");
        });
        return spline;
    }

    /** The first time from which survival would rise if it were not held level. */
    public OptionalDouble risesFrom() {
        if (turns.length == 0) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(gamma[1] > 0 ? Math.exp(turns[0]) : 0);
    }

    @Override
    public double cumulativeHazard(double t) {
        if (t <= 0) {
            return 0;
        }
        double x = Math.log(Math.min(t, Double.MAX_VALUE));
        double z = x < start ? value(start) + x - start : value(x);
        for (int i = 0; i < turns.length && turns[i] < x; i++) {
            z = Math.max(z, value(turns[i]));
        }
        return switch (scale) {
            case HAZARD -> Math.exp(z);
            case ODDS -> Tails.logistic(z);
            case NORMAL -> Tails.normal(z);
        };
    }

    private double value(double x) {
        double sum = 0;
        for (int term = 0; term < gamma.length; term++) {
            sum += gamma[term] * basis.value(term, x);
        }
        return sum;
    }

    private double slope(double x) {
        double sum = 0;
        for (int term = 1; term < gamma.length; term++) {
            sum += gamma[term] * basis.slope(term, x);
        }
        return sum;
    }

    /** Between two knots the slope is a parabola, known from three of its points. */
    private double[] findTurns() {
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = 1; i < basis.size(); i++) {
            double left = basis.knot(i - 1);
            double width = basis.knot(i) - left;
            double c = slope(left);
            double end = slope(left + width);
            double a = 2 * (c + end - 2 * slope(left + width / 2));
            double b = end - c - a;
            double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
            for (double root : new double[] {q / a, c / q}) {
                if (root >= 0 && root <= 1) {
                    found.add(left + root * width);
                }
            }
        }
        return found.build().sorted().toArray();
    }
}
