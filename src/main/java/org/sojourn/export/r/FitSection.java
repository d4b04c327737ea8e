package org.sojourn.export.r;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.fitting.Estimates;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.fitting.FittedKaplanMeier;
import org.sojourn.core.fitting.FittedSurvival;
import org.sojourn.core.fitting.SurvivalForm;
import org.sojourn.core.fitting.likelihood.Observations;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.Fits;
import org.sojourn.core.sampling.FitSource;
import org.sojourn.core.sampling.Resample;

/**
 * The fits, as their coefficients. The script fits nothing but Kaplan-Meier curves, so any other fit's bootstrap comes as
 * the coefficients of Sojourn's own resamples.
 */
final class FitSection {
    private static final int MOST_RESAMPLES = 2000;

    private final Project project;
    private final RFormulas formulas;
    private final List<Fit> used;
    private final int resamples;

    /** Make it once all formulas are translated. */
    FitSection(Project project, RFormulas formulas) {
        this.project = project;
        this.formulas = formulas;
        used = project.fits().stream().filter(fit -> formulas.uses(fit.name())).toList();
        resamples = Math.min(MOST_RESAMPLES, project.psa().draws());
    }

    boolean isEmpty() {
        return used.isEmpty();
    }

    boolean hasKaplanMeier() {
        return used.stream().anyMatch(fit -> fit.method() instanceof FitMethod.KaplanMeier);
    }

    boolean hasCurve() {
        return used.stream().anyMatch(fit -> fit.method() instanceof FitMethod.Survival);
    }

    String written() {
        StringBuilder script = new StringBuilder(isEmpty() ? "\n" : RText.heading("Fits")).append("fits <- list()\n");
        for (Fit fit : used) {
            Fitted fitted = Fits.make(project, project.fits().indexOf(fit)).orElseThrow();
            Entry start = new Entry(formulas).text("kind", fit.method().kind().key());
            Entry entry = fitted.match(
                    curve -> withCoefficients(fit, curve, withForm(curve, start)),
                    curve -> withData(fit, curve, start),
                    regression -> withCoefficients(
                            fit,
                            regression,
                            regression.levels().isEmpty()
                                    ? start
                                    : start.code("levels", RText.texts(regression.levels()))));
            script.append('\n')
                    .append(Entry.described(fit.about().label(), fit.about()))
                    .append(RText.comment("From " + Numbers.count(fitted.rowCount()) + " rows of the table "
                            + fit.table() + (fit.where().isBlank() ? "." : " where " + fit.where() + ".")))
                    .append(
                            isRefitted(fit)
                                    ? "# Each row of refitted is the fit to one bootstrap resample. Further draws use them again.\n"
                                    : "")
                    .append(Entry.assigned("fits", fit.name(), entry.written()));
        }
        return script.toString();
    }

    private Entry withForm(FittedSurvival curve, Entry entry) {
        SurvivalForm form = curve.form();
        entry.text("distribution", form.family().key())
                .text("unit", curve.unit().key())
                .code(
                        "location",
                        Integer.toString(
                                form.coefficients().indexOf(form.family().location()) + 1))
                .code(
                        "logged",
                        RText.call(
                                "c",
                                form.coefficients().stream()
                                        .map(name -> form.family().isLogged(name) ? "TRUE" : "FALSE")
                                        .toList()));
        formulas.helpers().add("language$" + form.family().key());
        return form.family() == Family.SPLINE
                ? entry.text("scale", form.scale().key())
                        .code("knots", RText.numbers(form.basis().knots()))
                : entry;
    }

    private Entry withCoefficients(Fit fit, Fitted fitted, Entry entry) {
        entry.code(
                "covariates",
                RText.call(
                        "list",
                        fitted.covariates().list().stream()
                                .map(each ->
                                        RText.named(each.column(), each.isText() ? RText.texts(each.levels()) : "NULL"))
                                .toList()));

        Estimates estimates = fitted.estimates().orElseThrow();
        int size = estimates.names().size();
        entry.code(
                        "coefficients",
                        RText.call(
                                "c",
                                IntStream.range(0, size)
                                        .mapToObj(i ->
                                                RText.named(estimates.names().get(i), RText.number(estimates.value(i))))
                                        .toList()))
                .text("uncertainty", fit.uncertaintyOrDefault().key())
                .code(
                        "covariance",
                        RText.matrix(IntStream.range(0, size)
                                .mapToObj(row -> IntStream.range(0, size)
                                        .mapToDouble(column -> estimates.covariance(row, column))
                                        .toArray())
                                .toList()));
        if (isRefitted(fit)) {
            double[][] columns = new double[size][resamples];
            new FitSource(fit, fitted, tableRows(fit)).fill(project.psa().seed(), 1, columns);
            entry.code(
                    "refitted",
                    RText.call("cbind", Stream.of(columns).map(RText::numbers).toList()));
        }
        return entry;
    }

    private Entry withData(Fit fit, FittedKaplanMeier curve, Entry entry) {
        Observations data = curve.data();
        Function<IntToDoubleFunction, String> column = cell ->
                RText.numbers(IntStream.range(0, data.size()).mapToDouble(cell).toArray());
        entry.text("unit", curve.unit().key())
                .code("time", column.apply(data::response))
                .code("event", column.apply(i -> data.isEvent(i) ? 1 : 0))
                .text("uncertainty", fit.uncertaintyOrDefault().key())
                .text("table", fit.table())
                .code("table_rows", Integer.toString(tableRows(fit)))
                .code("row", column.apply(i -> data.tableRow(i) + 1));
        // To stay in step with a refitted curve, it needs the very resamples that that one had.
        if (used.stream().anyMatch(other -> isRefitted(other) && other.table().equals(fit.table()))) {
            double[][] keys = new double[1][resamples];
            new Resample(fit).fill(project.psa().seed(), 1, keys);
            entry.code(
                    "resamples",
                    RText.texts(Arrays.stream(keys[0])
                            .mapToObj(key -> digits(Resample.timesDrawn(key, tableRows(fit)), data))
                            .toList()));
        }
        return entry;
    }

    /** How often each observation was drawn, a digit for each. */
    private static String digits(int[] timesDrawn, Observations data) {
        return IntStream.range(0, data.size())
                .mapToObj(i -> Integer.toString(timesDrawn[data.tableRow(i)], Character.MAX_RADIX))
                .collect(Collectors.joining());
    }

    private static boolean isRefitted(Fit fit) {
        return fit.uncertaintyOrDefault() == Fit.Uncertainty.BOOTSTRAP
                && fit.method().hasCoefficients();
    }

    private int tableRows(Fit fit) {
        return Named.find(project.tables(), fit.table()).orElseThrow().rowCount();
    }
}
