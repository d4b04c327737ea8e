package org.sojourn.core.survival;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.survival.math.Sorted;

/** A constant hazard in each band of time. The last band never ends. */
public final class PiecewiseExponential implements Curve {
    private final double[] starts;
    private final double[] rates;
    private final double[] hazardAtStart;

    /** Takes the arrays as they are. A rate may be infinite: a life table's last row often says so. */
    PiecewiseExponential(double[] starts, double[] rates) {
        this.starts = starts;
        this.rates = rates;
        hazardAtStart = new double[starts.length];
        for (int i = 1; i < starts.length; i++) {
            hazardAtStart[i] = hazardAtStart[i - 1] + rates[i - 1] * (starts[i] - starts[i - 1]);
        }
    }

    public static PiecewiseExponential of(double[] starts, double[] rates) {
        if (starts.length != rates.length || starts.length == 0) {
            throw new InvalidInput("piecewise_exponential needs a rate for each time, but has " + starts.length
                    + " times and " + rates.length + " rates.");
        }
        if (starts[0] != 0) {
            throw new InvalidInput("The times of piecewise_exponential are the starts of its pieces, so"
                    + " the first must be 0, but it is " + Numbers.brief(starts[0]) + ".");
        }
        Require.rising("times of piecewise_exponential", starts);
        Arrays.stream(rates).forEach(rate -> Require.notNegative("Each rate of piecewise_exponential", rate));
        return new PiecewiseExponential(starts.clone(), rates.clone());
    }

    @Override
    public double cumulativeHazard(double t) {
        if (t <= 0) {
            return 0;
        }
        int band = Sorted.countBelow(starts, t) - 1;
        if (band > 0 && rates[band] == Double.POSITIVE_INFINITY && t <= starts[band] * Steps.ROUNDING) {
            return hazardAtStart[band];
        }
        return hazardAtStart[band] + (rates[band] == 0 ? 0 : rates[band] * (t - starts[band]));
    }

    @Override
    public double timeAt(double cumulativeHazard) {
        if (cumulativeHazard <= 0) {
            return 0;
        }
        int band = Sorted.countBelow(hazardAtStart, cumulativeHazard) - 1;
        return rates[band] == Double.POSITIVE_INFINITY
                ? starts[band]
                : starts[band] + (cumulativeHazard - hazardAtStart[band]) / Math.abs(rates[band]);
    }

    @Override
    public DoubleStream corners(double until) {
        return Arrays.stream(starts).filter(start -> start < until);
    }
}
