package org.sojourn.core.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.fitting.likelihood.Observations;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.FitMethod;

/** A linear or multinomial regression: one equation, or one for each level but the reference. */
public final class FittedRegression implements Fitted {
    private final List<String> levels;
    private final Covariates covariates;
    private final Observations data;
    private final Estimates estimates;
    private final double[] coefficients;

    private FittedRegression(
            List<String> levels, Covariates covariates, Observations data, Estimates estimates, double[] coefficients) {
        this.levels = levels;
        this.covariates = covariates;
        this.data = data;
        this.estimates = estimates;
        this.coefficients = coefficients;
    }

    static FittedRegression of(FitMethod.Linear method, TableReader reader) {
        return of(List.of(), reader.covariates(), reader.withResponse(reader.numbers("response", method.response())));
    }

    static FittedRegression of(FitMethod.Multinomial method, TableReader reader) {
        Column response = reader.column("response", method.response());
        List<String> levels = new ArrayList<>(reader.levels("response", response));
        if (!method.reference().isEmpty()) {
            if (!levels.remove(method.reference())) {
                throw new FitFailure(
                        "reference",
                        "The column " + response.name() + " has no \"" + method.reference() + "\". It has "
                                + String.join(", ", levels) + ".");
            }
            levels.add(0, method.reference());
        }
        return of(List.copyOf(levels), reader.covariates(), reader.withResponse(reader.codes(response, levels)));
    }

    private static FittedRegression of(List<String> levels, Covariates covariates, Observations data) {
        Estimates estimates = levels.isEmpty()
                ? Regressions.linear(data, covariates)
                : Regressions.multinomial(data, covariates, levels);
        return new FittedRegression(levels, covariates, data, estimates, estimates.values());
    }

    /** A multinomial response's levels, the reference first; none for a linear fit. */
    public List<String> levels() {
        return levels;
    }

    /** A linear fit's mean for these values of the covariates. */
    public double mean(double... values) {
        return equation(0, values);
    }

    /** A multinomial fit's log-odds of a level against the reference. */
    public double logOdds(String level, double... values) {
        int index = new Covariate("level", levels, 0).code(level);
        return index == 0 ? 0 : equation((index - 1) * (1 + data.covariateCount()), values);
    }

    @Override
    public int rowCount() {
        return data.size();
    }

    @Override
    public Covariates covariates() {
        return covariates;
    }

    @Override
    public Optional<Estimates> estimates() {
        return Optional.of(estimates);
    }

    @Override
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** The same fit with other coefficients, such as {@link Estimates#draw} gives. */
    public FittedRegression withCoefficients(double[] coefficients) {
        return new FittedRegression(levels, covariates, data, estimates, coefficients.clone());
    }

    @Override
    public FittedRegression resampled(int[] timesDrawn) {
        return withCoefficients(of(levels, covariates, data.resampled(timesDrawn)).coefficients);
    }

    private double equation(int intercept, double[] values) {
        return coefficients[intercept] + covariates.effect(values, coefficients, intercept + 1);
    }

    @Override
    public <R> R match(
            Function<FittedSurvival, R> survival,
            Function<FittedKaplanMeier, R> kaplanMeier,
            Function<FittedRegression, R> regression) {
        return regression.apply(this);
    }
}
