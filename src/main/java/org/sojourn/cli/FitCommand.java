package org.sojourn.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.cli.output.JsonObject;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.fitting.Estimates;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.presentation.survival.FitTables;
import org.sojourn.presentation.writer.ResultWriter;
import picocli.CommandLine;

/** {@code sojourn fit}. It needs only the fits to be sound, not the model. */
@CommandLine.Command(description = "Make a project's fits and show their coefficients.")
final class FitCommand extends ModelCommand<Map<String, Fitted>> {
    @Override
    Checked<Map<String, Fitted>> compute(Variant variant, Work work) {
        Project project = variant.project();
        Problems problems = new Problems();
        ResolvedModel resolved = new ResolvedModel(project, problems);
        Map<String, Fitted> fits = new LinkedHashMap<>();
        for (int i = 0; i < project.fits().size(); i++) {
            String name = project.fits().get(i).name();
            resolved.fitted(i).ifPresent(fitted -> fits.put(name, fitted));
            work.progress().report(i + 1, project.fits().size());
        }
        if (project.fits().isEmpty()) {
            problems.warning(Place.of(Place.Part.FIT), "The project has no fits. Make one on the Survival fits page.");
        }
        return problems.around(fits);
    }

    @Override
    void text(Map<String, Fitted> fits, ResultWriter out) {
        fits.forEach((name, fitted) -> FitTables.write(name, fitted, out));
    }

    @Override
    void json(Map<String, Fitted> fits, JsonObject root) {
        JsonObject all = root.object("fits");
        fits.forEach((name, fitted) -> {
            Optional<Estimates> estimates = fitted.estimates();
            JsonObject fit = all.object(name)
                    .put("n", fitted.rowCount())
                    .put("loglik", estimates.map(Estimates::logLikelihood).orElse(null))
                    .put("aic", estimates.map(Estimates::aic).orElse(null))
                    .put("bic", estimates.map(Estimates::bic).orElse(null));
            fit.object("coefficients");
            estimates.ifPresent(found -> putCoefficients(fit, found));
            fitted.match(
                    curve -> {
                        fit.put("events", curve.events())
                                .put("unit", curve.unit().key());
                        return curve.form().family() == Family.SPLINE
                                ? fit.put("knots", curve.form().basis().knots())
                                : fit;
                    },
                    curve -> fit.put("events", curve.estimate().events())
                            .put("unit", curve.unit().key()),
                    regression -> fit);
        });
    }

    private static void putCoefficients(JsonObject fit, Estimates estimates) {
        int size = estimates.names().size();
        List<double[]> covariance = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int row = i;
            fit.object("coefficients")
                    .object(estimates.names().get(i))
                    .put("estimate", estimates.value(i))
                    .put("se", estimates.standardError(i));
            covariance.add(IntStream.range(0, size)
                    .mapToDouble(column -> estimates.covariance(row, column))
                    .toArray());
        }
        fit.put("covariance", covariance);
    }
}
