package org.sojourn.export.r;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.fitting.Covariate;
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
                    regression -> withCoefficients(fit, regression, start.texts("levels", regression.levels())));
            String source = "From " + Numbers.count(fitted.rowCount()) + " rows of the table " + fit.table();
            script.append('\n')
                    .append(Entry.described(fit.about()))
                    .append(RText.comment(source + (fit.where().isBlank() ? "." : " where " + fit.where() + ".")));
            if (isRefitted(fit)) {
                script.append(
                        "# Each row of refitted is the fit to one bootstrap resample. Further draws use them again.\n");
            }
            script.append(Entry.assigned("fits", fit.name(), entry.written()));
        }
        return script.toString();
    }

    private Entry withForm(FittedSurvival curve, Entry entry) {
        SurvivalForm form = curve.form();
        Family family = form.family();
        entry.text("distribution", family.key())
                .text("unit", curve.unit().key())
                .code("location", Integer.toString(form.coefficients().indexOf(family.location()) + 1))
                .code("logged", RText.call("c", form.coefficients(), name -> family.isLogged(name) ? "TRUE" : "FALSE"));
        formulas.helpers().add("language$" + family.key());
        return family == Family.SPLINE
                ? entry.text("scale", form.scale().key())
                        .code("knots", RText.numbers(form.basis().knots()))
                : entry;
    }

    private Entry withCoefficients(Fit fit, Fitted fitted, Entry entry) {
        Estimates estimates = fitted.estimates().orElseThrow();
        int size = estimates.names().size();
        List<String> coefficients = IntStream.range(0, size)
                .mapToObj(i -> RText.named(estimates.names().get(i), RText.number(estimates.value(i))))
                .toList();
        entry.code("covariates", RText.call("list", fitted.covariates().list(), FitSection::levels))
                .code("coefficients", RText.call("c", coefficients))
                .text("uncertainty", fit.uncertaintyOrDefault().key())
                .code("covariance", RText.matrix(size, estimates::covariance));
        if (isRefitted(fit)) {
            double[][] columns = new double[size][resamples];
            new FitSource(fit, fitted, tableRows(fit)).fill(project.psa().seed(), 1, columns);
            entry.code("refitted", RText.call("cbind", List.of(columns), RText::numbers));
        }
        return entry;
    }

    private static String levels(Covariate covariate) {
        return RText.named(covariate.column(), covariate.isText() ? RText.texts(covariate.levels()) : "NULL");
    }

    private Entry withData(Fit fit, FittedKaplanMeier curve, Entry entry) {
        Observations data = curve.data();

        entry.text("unit", curve.unit().key())
                .code("time", RText.numbers(data.size(), data::response))
                .code("event", RText.numbers(data.size(), i -> data.isEvent(i) ? 1 : 0))
                .text("uncertainty", fit.uncertaintyOrDefault().key())
                .text("table", fit.table())
                .code("table_rows", Integer.toString(tableRows(fit)))
                .code("row", RText.numbers(data.size(), i -> data.tableRow(i) + 1));
        // To stay in step with a refitted curve, it needs the very resamples that that one had.
        if (used.stream().anyMatch(other -> isRefitted(other) && other.table().equals(fit.table()))) {
            double[][] keys = new double[1][resamples];
            new Resample(fit).fill(project.psa().seed(), 1, keys);
            List<String> drawn = Arrays.stream(keys[0])
                    .mapToObj(key -> digits(Resample.timesDrawn(key, tableRows(fit)), data))
                    .toList();
            entry.code("resamples", RText.texts(drawn));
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
