package org.sojourn.core.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.InvalidInput;

/** Draws a fit's coefficients: from their multivariate normal, or by fitting each bootstrap resample. */
public record FitSource(Fit fit, Fitted fitted, int tableRows) implements Source {
    /** What draws a fit in a PSA; empty if it is taken as certain. */
    public static Optional<Source> of(Fit fit, Fitted fitted, int tableRows) {
        if (fit.uncertaintyOrDefault() == Fit.Uncertainty.NONE) {
            return Optional.empty();
        }
        return Optional.of(fitted.estimates().isEmpty() ? new Resample(fit) : new FitSource(fit, fitted, tableRows));
    }

    /** As a PSA reports them: {@code os_fit$shape}, which no parameter's plain name can be. */
    public static List<String> coefficientNames(Fit fit, Fitted fitted) {
        return fitted.estimates().stream()
                .flatMap(estimates -> estimates.names().stream())
                .map(name -> fit.name() + "$" + name)
                .toList();
    }

    @Override
    public List<String> names() {
        return coefficientNames(fit, fitted);
    }

    /** A resample that cannot be fitted gives NaN, which makes its draw invalid. */
    @Override
    public void fill(long seed, long firstDraw, double[][] columns) {
        double[][] keys = new double[1][columns[0].length];
        new Resample(fit).fill(seed, firstDraw, keys);
        RandomStream random = new RandomStream(seed, fit.name());
        DoubleSupplier normal = ZigguratSampler.NormalizedGaussian.of(random)::sample;
        for (int i = 0; i < keys[0].length; i++) {
            random.startDraw(firstDraw + i);
            double[] drawn = fit.uncertaintyOrDefault() == Fit.Uncertainty.BOOTSTRAP
                    ? refitted(keys[0][i], columns.length)
                    : fitted.estimates().orElseThrow().draw(normal);
            for (int j = 0; j < columns.length; j++) {
                columns[j][i] = drawn[j];
            }
        }
    }

    private double[] refitted(double key, int size) {
        try {
            return fitted.resampled(Resample.timesDrawn(key, tableRows)).coefficients();
        } catch (InvalidInput failed) {
            return DoubleStream.generate(() -> Double.NaN).limit(size).toArray();
        }
    }
}
