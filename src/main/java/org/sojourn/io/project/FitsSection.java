package org.sojourn.io.project;

import java.util.Optional;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.data.FitMethod.Kind;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code fits}. Each kind has keys of its own. */
final class FitsSection implements Section {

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
        ObjectBuilder json =
                ObjectBuilder.named(fit).text("kind", fit.method().kind().key()).put("table", Json.of(fit.table()));
        fit.method().columns().forEach(json::text);
        return fit.method()
                .match(
                        survival -> json.choice("unit", survival.unit(), TimeUnit.YEARS)
                                .text("distribution", survival.distribution())
                                .whole("knots", survival.knots(), 0)
                                .text("scale", survival.scale()),
                        steps -> json.choice("unit", steps.unit(), TimeUnit.YEARS),
                        linear -> json,
                        levels -> json.text("reference", levels.reference()))
                .formula("where", fit.where())
                .texts("covariates", fit.covariates())
                .choice("uncertainty", fit.uncertainty(), null)
                .notes(fit.about());
    }
}
