package org.sojourn.core.fitting;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.core.fitting.likelihood.Maximum;
import org.sojourn.core.fitting.likelihood.Observations;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.survival.Accelerated;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.Spline;

/** A parametric curve or spline, fitted by maximum likelihood. */
public final class FittedSurvival implements Fitted {
    /** What all draws of one fit share. */
    private record Basis(
            SurvivalForm form,
            TimeUnit unit,
            Covariates covariates,
            Observations data,
            Maximum maximum,
            Estimates estimates) {}

    private final Basis basis;
    private final double[] coefficients;

    private FittedSurvival(Basis basis, double[] coefficients) {
        this.basis = basis;
        this.coefficients = coefficients;
    }

    static FittedSurvival of(FitMethod.Survival method, TableReader reader, Consumer<String> warn) {
        Observations data = reader.followUp(method.time(), method.event(), method.entry(), false);
        if (data.events() == 0) {
            throw new FitFailure("event", "None of the " + Numbers.count(data.size()) + " rows used has an event.");
        }
        SurvivalForm form = SurvivalForm.of(method, data);
        SurvivalSearch search = new SurvivalSearch(form, data);
        Maximum maximum = search.fromScratch().orElseThrow(() -> noMaximum(form, data));
        Estimates estimates = search.restated(maximum, reader.covariates());
        if (form.curve(estimates.values(), 0) instanceof Spline spline) {
            spline.risesFrom()
                    .ifPresent(t -> warn.accept("This spline's survival would rise from " + Numbers.brief(t) + " "
                            + method.unit().key() + ", and is kept from doing so. Try fewer knots."));
        }
        Basis basis = new Basis(form, method.unit(), reader.covariates(), data, maximum, estimates);
        return new FittedSurvival(basis, estimates.values());
    }

    public SurvivalForm form() {
        return basis.form;
    }

    /** The unit of the data, and so of the coefficients. */
    public TimeUnit unit() {
        return basis.unit;
    }

    @Override
    public boolean isLogged(int index) {
        return index < basis.form.size()
                && basis.form.family().isLogged(basis.form.coefficients().get(index));
    }

    public int events() {
        return basis.data.events();
    }

    /** In years, for these values of the covariates. */
    public Curve curve(double... values) {
        double shift = basis.covariates.effect(values, coefficients, basis.form.size());
        return Accelerated.inYears(basis.form.curve(coefficients, shift), basis.unit);
    }

    @Override
    public int rowCount() {
        return basis.data.size();
    }

    @Override
    public Covariates covariates() {
        return basis.covariates;
    }

    @Override
    public Optional<Estimates> estimates() {
        return Optional.of(basis.estimates);
    }

    @Override
    public double[] coefficients() {
        return coefficients.clone();
    }

    /** The same fit with other coefficients, such as {@link Estimates#draw} gives. */
    public FittedSurvival withCoefficients(double[] coefficients) {
        return new FittedSurvival(basis, coefficients.clone());
    }

    @Override
    public FittedSurvival resampled(int[] timesDrawn) {
        Observations data = basis.data.resampled(timesDrawn);
        if (data.events() == 0) {
            throw new FitFailure("", "The resample has no event.");
        }
        SurvivalSearch search = new SurvivalSearch(basis.form, data);
        Maximum maximum = search.from(basis.maximum.point())
                .or(search::fromScratch)
                .orElseThrow(() -> noMaximum(basis.form, data));
        return withCoefficients(search.restated(maximum, basis.covariates).values());
    }

    private static FitFailure noMaximum(SurvivalForm form, Observations data) {
        return new FitFailure(
                "distribution",
                "The " + form.family().key() + " fit did not converge: " + Numbers.count(data.events(), "event")
                        + " in " + Numbers.count(data.size())
                        + " rows cannot settle its coefficients. "
                        + likelyCause(form, data)
                        + "Choose a simpler distribution"
                        + (data.covariateCount() > 0 ? ", or look for a group with no events." : "."));
    }

    private static String likelyCause(SurvivalForm form, Observations data) {
        if (form.family() == Family.GENGAMMA) {
            return "Most likely its Q grows without limit, which is common in small trials. ";
        }
        return IntStream.range(0, data.size()).anyMatch(i -> data.entry(i) > 0)
                ? "With late entry, the hazard may also fall faster than this distribution's can. "
                : "";
    }

    @Override
    public <R> R match(
            Function<FittedSurvival, R> survival,
            Function<FittedKaplanMeier, R> kaplanMeier,
            Function<FittedRegression, R> regression) {
        return survival.apply(this);
    }
}
