package org.sojourn.export.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.analysis.survival.Profile;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.Fits;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.survival.FitFigures;
import org.sojourn.presentation.survival.FitTables;

/** The statistical fits. A curve that the base case rests on is also set against its data and the other families. */
final class FitInputs {
    private FitInputs() {}

    static void write(Draft draft) {
        Project project = draft.project();
        List<String> inUse = Named.names(Fits.inUse(ResolvedModel.quiet(project)));
        for (int i = 0; i < project.fits().size(); i++) {
            Fit fit = project.fits().get(i);
            boolean used = inUse.contains(fit.name());
            draft.subheading("Fit: " + fit.title());
            draft.text(
                    description(fit),
                    used ? drawing(fit) : "The base case does not use it.",
                    Words.sourceSentences(fit.about()));
            draft.take("fit " + fit.name(), Fits.make(project, i)).ifPresent(fitted -> {
                FitTables.write(fit.name(), fitted, draft);
                if (used && fit.uncertaintyOrDefault() == Fit.Uncertainty.NORMAL) {
                    draft.table(
                            FitTables.covariance(fitted).withTitle("Covariance of the coefficients of " + fit.name()));
                }
                if (used && fit.method().kind().isCurve()) {
                    againstData(draft, fit);
                }
            });
        }
    }

    private static void againstData(Draft draft, Fit fit) {
        Progress progress = draft.material().work().progress();
        FitStudy study = FitStudy.of(draft.project(), fit, Profile.TYPICAL, 0, progress);
        Optional<FitStudy.Candidate> chosen = FamilyChoice.of(fit).flatMap(study::candidate);
        draft.figure("Survival by " + fit.name() + ", against its data", new FitFigures(study, chosen, true)::survival);
        draft.table(FitTables.comparison(study, chosen, FitTables.landmarks(study.horizon()))
                .withTitle(
                        chosen.isPresent()
                                ? "Other families beside that of " + fit.name() + ", which is in bold"
                                : "Survival by " + fit.name()));
        if (!fit.covariates().isEmpty()) {
            List<Strategy> strategies = draft.project().strategies();
            String profile = study.inputs().stream()
                    .map(input -> input.column() + " = "
                            + Profile.TYPICAL.of(input, strategies).get(0))
                    .collect(Collectors.joining(", "));
            draft.note("These curves are for " + profile + ", which need not be what the model predicts for.");
        }
    }

    private static String description(Fit fit) {
        return fit.name() + " is " + method(fit) + ", from the table " + fit.table()
                + (fit.where().isBlank() ? "." : " where " + fit.where().text() + ".")
                + (fit.covariates().isEmpty() ? "" : " It depends on " + Phrases.listed(fit.covariates()) + ".");
    }

    private static String method(Fit fit) {
        return fit.method()
                .match(
                        survival -> "a survival curve ("
                                + FamilyChoice.of(fit).map(FamilyChoice::label).orElse(survival.distribution())
                                + ") fitted by maximum likelihood to the columns " + survival.time() + " and "
                                + survival.event()
                                + (survival.entry().isEmpty() ? "" : ", left-truncated at " + survival.entry()),
                        steps -> "the Kaplan-Meier estimate of the columns " + steps.time() + ", in "
                                + steps.unit().key() + ", and " + steps.event(),
                        linear -> "a linear regression of " + linear.response(),
                        levels -> "a multinomial logistic regression of " + levels.response());
    }

    private static String drawing(Fit fit) {
        return switch (fit.uncertaintyOrDefault()) {
            case NORMAL -> "The PSA draws its coefficients from a multivariate normal distribution.";
            case BOOTSTRAP -> "The PSA fits it again to a bootstrap resample in each draw.";
            case NONE -> "The PSA holds it fixed.";
        };
    }
}
