package org.sojourn.core.fitting;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.sojourn.core.fitting.likelihood.Observations;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.Steps;

/** A Kaplan-Meier curve. A resample of it ends as the whole data's curve does, so that it serves the same model. */
public final class FittedKaplanMeier implements Fitted {
    private final String name;
    private final TimeUnit unit;
    private final Observations data;
    private final ProductLimit whole;
    private final Curve curve;

    private FittedKaplanMeier(String name, TimeUnit unit, Observations data, ProductLimit whole, ProductLimit drawn) {
        this.name = name;
        this.unit = unit;
        this.data = data;
        this.whole = whole;
        DoubleStream.Builder times = DoubleStream.builder();
        DoubleStream.Builder survival = DoubleStream.builder();
        for (ProductLimit.Step step : drawn.steps()) {
            times.add(step.time() / unit.perYear());
            survival.add(step.survival());
        }
        double end = whole.lastTime() / unit.perYear();
        if (whole.reachesZero() && !drawn.reachesZero()) {
            times.add(end);
            survival.add(0);
        }
        double knownUntil = whole.reachesZero() ? Double.POSITIVE_INFINITY : end;
        curve = Steps.estimate(name, times.build().toArray(), survival.build().toArray(), knownUntil);
    }

    static FittedKaplanMeier of(String name, FitMethod.KaplanMeier method, TableReader reader) {
        if (!reader.covariates().list().isEmpty()) {
            throw new FitFailure(
                    "covariates", "A Kaplan-Meier curve takes no covariates. Make one for each group, with where.");
        }
        Observations data = reader.followUp(method.time(), method.event(), "", true);
        ProductLimit estimate = new ProductLimit(data);
        return new FittedKaplanMeier(name, method.unit(), data, estimate, estimate);
    }

    /** In years. */
    public Curve curve() {
        return curve;
    }

    public ProductLimit estimate() {
        return whole;
    }

    public Observations data() {
        return data;
    }

    public TimeUnit unit() {
        return unit;
    }

    @Override
    public int rowCount() {
        return data.size();
    }

    @Override
    public Covariates covariates() {
        return Covariates.NONE;
    }

    @Override
    public Optional<Estimates> estimates() {
        return Optional.empty();
    }

    @Override
    public double[] coefficients() {
        return new double[0];
    }

    @Override
    public FittedKaplanMeier resampled(int[] timesDrawn) {
        Observations drawn = data.resampled(timesDrawn);
        if (drawn.size() == 0) {
            throw new FitFailure("", "The resample has none of the fit's rows.");
        }
        return new FittedKaplanMeier(name, unit, data, whole, new ProductLimit(drawn));
    }

    @Override
    public <R> R match(
            Function<FittedSurvival, R> survival,
            Function<FittedKaplanMeier, R> kaplanMeier,
            Function<FittedRegression, R> regression) {
        return kaplanMeier.apply(this);
    }
}
