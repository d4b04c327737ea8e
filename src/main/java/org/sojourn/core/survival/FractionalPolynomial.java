package org.sojourn.core.survival;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.math.Quadrature;
import org.sojourn.core.survival.math.RunningTotal;
import org.sojourn.core.survival.math.Sorted;

/**
 * log hazard = gamma[0] + the sum of gamma[j + 1] t^powers[j]. A power of 0 is log t, and a repeated power is the term
 * before times log t. The hazard is integrated numerically, over log time.
 */
public final class FractionalPolynomial implements Curve {
    /** Log times that divide the integral: close together where models live, far apart towards 0 and infinity. */
    private static final double[] EDGES = DoubleStream.concat(
                    DoubleStream.of(-704, -256, -96, -48, -24, -12, 12, 24, 48, 96, 256, 704),
                    IntStream.rangeClosed(-16, 16).mapToDouble(i -> i / 2.0))
            .sorted()
            .toArray();

    private static final double NEGLIGIBLE = 1e-30;

    private final double[] gamma;
    private final double[] powers;

    /** How many times each term is multiplied by log t. */
    private final int[] logs;

    private final RunningTotal upToEdge = new RunningTotal(i -> integral(EDGES[i], EDGES[i + 1]));

    public FractionalPolynomial(double[] gamma, double[] powers) {
        if (gamma.length != powers.length + 1) {
            throw new InvalidInput("fractional_polynomial needs one more gamma than powers, but has " + gamma.length
                    + " gamma values and " + powers.length + " powers.");
        }
        Arrays.stream(gamma).forEach(value -> Require.finite("Each gamma of fractional_polynomial", value));
        Arrays.stream(powers).forEach(value -> Require.finite("Each power of fractional_polynomial", value));
        this.gamma = gamma.clone();
        this.powers = powers.clone();
        logs = new int[powers.length];
        for (int j = 0; j < powers.length; j++) {
            logs[j] = powers[j] == 0 ? 1 : 0;
            for (int before = 0; before < j; before++) {
                logs[j] += powers[before] == powers[j] ? 1 : 0;
            }
        }
        if (!(logIntegrand(EDGES[0]) < -20)) {
            throw new InvalidInput("The hazard of this fractional_polynomial grows so fast towards time 0"
                    + " that nobody survives the first instant. Check the gamma of its lowest power, "
                    + Numbers.brief(Arrays.stream(powers).min().orElse(0)) + ".");
        }
    }

    @Override
    public double cumulativeHazard(double t) {
        double x = t <= 0 ? EDGES[0] : Math.min(Math.log(t), EDGES[EDGES.length - 1]);
        if (x <= EDGES[0]) {
            return 0;
        }
        int edge = Sorted.countAtMost(EDGES, x) - 1;
        double before = upToEdge.ofFirst(edge);
        return before == Double.POSITIVE_INFINITY ? before : before + integral(EDGES[edge], x);
    }

    private double integral(double from, double to) {
        return Quadrature.integral(x -> Math.exp(logIntegrand(x)), from, to, NEGLIGIBLE);
    }

    /** The log of hazard × t, at log time x. */
    private double logIntegrand(double x) {
        double sum = gamma[0] + x;
        for (int j = 0; j < powers.length; j++) {
            // Capped, so that opposite terms never meet as infinities; the highest power keeps the upper hand.
            double exponent = powers[j] * x;
            double term = gamma[j + 1] * Math.exp(exponent < 300 ? exponent : 300 + 30 * Math.log(exponent / 300));
            for (int i = 0; i < logs[j]; i++) {
                term *= x;
            }
            sum += term;
        }
        return sum;
    }
}
