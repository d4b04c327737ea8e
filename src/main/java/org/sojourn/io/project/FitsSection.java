package org.sojourn.io.project;

import java.util.Optional;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Place;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code fits}. Each kind has keys of its own. */
final class FitsSection implements Section {
    private enum Kind implements Keyed {
        SURVIVAL,
        KAPLAN_MEIER,
        LINEAR,
        MULTINOMIAL
    }

    @Override
    public Project read(Fields top, Project project) {
        return project.withFits(top.objects("fits", Place.Part.FIT, FitsSection::fit));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        top.objects("fits", project.fits(), FitsSection::json);
    }

    private static Fit fit(Fields fields) {
        Optional<Kind> kind = fields.required("kind").flatMap(value -> value.choice(Kind.class));
        if (kind.isEmpty()) {
            fields.ignoreRest();
        }
        return new Fit(
                fields.name(),
                fields.about(),
                fields.text("table"),
                fields.formula("where"),
                fields.texts("covariates"),
                fields.get("uncertainty")
                        .flatMap(value -> value.choice(Fit.Uncertainty.class))
                        .orElse(null),
                method(kind.orElse(Kind.LINEAR), fields));
    }

    private static FitMethod method(Kind kind, Fields fields) {
        return switch (kind) {
            case SURVIVAL ->
                new FitMethod.Survival(
                        fields.text("time"),
                        fields.text("event"),
                        fields.text("entry"),
                        fields.choice("unit", TimeUnit.YEARS),
                        fields.text("distribution"),
                        fields.whole("knots", 0),
                        fields.text("scale"));
            case KAPLAN_MEIER ->
                new FitMethod.KaplanMeier(
                        fields.text("time"), fields.text("event"), fields.choice("unit", TimeUnit.YEARS));
            case LINEAR -> new FitMethod.Linear(fields.text("response"));
            case MULTINOMIAL ->
                new FitMethod.Multinomial(
                        fields.text("response"),
                        fields.get("reference").map(FitsSection::level).orElse(""));
        };
    }

    /** A response may be coded in numbers. */
    private static String level(Value value) {
        return value.json() instanceof Json.Numeral ? Numbers.exact(value.number()) : value.text();
    }

    private static ObjectBuilder json(Fit fit) {
        ObjectBuilder json = ObjectBuilder.named(fit);
        if (fit.method() instanceof FitMethod.Survival survival) {
            heading(json, Kind.SURVIVAL, fit)
                    .text("time", survival.time())
                    .text("event", survival.event())
                    .text("entry", survival.entry())
                    .choice("unit", survival.unit(), TimeUnit.YEARS)
                    .text("distribution", survival.distribution())
                    .whole("knots", survival.knots(), 0)
                    .text("scale", survival.scale());
        } else if (fit.method() instanceof FitMethod.KaplanMeier steps) {
            heading(json, Kind.KAPLAN_MEIER, fit)
                    .text("time", steps.time())
                    .text("event", steps.event())
                    .choice("unit", steps.unit(), TimeUnit.YEARS);
        } else if (fit.method() instanceof FitMethod.Multinomial levels) {
            heading(json, Kind.MULTINOMIAL, fit)
                    .text("response", levels.response())
                    .text("reference", levels.reference());
        } else {
            heading(json, Kind.LINEAR, fit).text("response", ((FitMethod.Linear) fit.method()).response());
        }
        return json.formula("where", fit.where())
                .texts("covariates", fit.covariates())
                .choice("uncertainty", fit.uncertainty(), null)
                .notes(fit.about());
    }

    private static ObjectBuilder heading(ObjectBuilder json, Kind kind, Fit fit) {
        return json.text("kind", kind.key()).put("table", Json.of(fit.table()));
    }
}
