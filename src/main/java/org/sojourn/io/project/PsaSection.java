package org.sojourn.io.project;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Correlation;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.ObjectBuilder;
import org.sojourn.io.json.Value;

/** {@code psa}. */
final class PsaSection implements Section {
    private static final PsaSetup DEFAULT = PsaSetup.DEFAULT;

    private enum Kind implements Keyed {
        DIRICHLET,
        MULTINORMAL,
        SAMPLES
    }

    @Override
    public Project read(Fields top, Project project) {
        return project.withPsa(
                top.object("psa", Place.Part.PSA, PsaSection::setup).orElse(DEFAULT));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        PsaSetup psa = project.psa();
        top.object(
                "psa",
                new ObjectBuilder()
                        .whole("draws", psa.draws(), DEFAULT.draws())
                        .whole("seed", psa.seed(), DEFAULT.seed())
                        .choice("invalid_draws", psa.invalidDraws(), DEFAULT.invalidDraws())
                        .objects("joint", psa.joint(), PsaSection::json)
                        .objects("correlations", psa.correlations(), pair -> new ObjectBuilder()
                                .texts("between", List.of(pair.first(), pair.second()))
                                .put("rho", Json.of(pair.rho()))));
    }

    private static PsaSetup setup(Fields fields) {
        return new PsaSetup(
                fields.get("draws").map(PsaSection::draws).orElse(DEFAULT.draws()),
                fields.get("seed")
                        .map(seed -> seed.whole(Long.MIN_VALUE, Long.MAX_VALUE))
                        .orElse(DEFAULT.seed()),
                fields.objects("joint", Place.Part.JOINT, PsaSection::joint),
                fields.objects("correlations", Place.Part.CORRELATION, PsaSection::correlation),
                fields.choice("invalid_draws", DEFAULT.invalidDraws()));
    }

    /** Too many draws are the analysis's to refuse, so that the project still opens, unless they cannot be held. */
    private static int draws(Value value) {
        return value.json() instanceof Json.Numeral && value.number() > Integer.MAX_VALUE
                ? (int) value.whole(1, Limits.DRAWS)
                : value.whole();
    }

    private static Joint joint(Fields fields) {
        Optional<Kind> kind = fields.required("kind").flatMap(value -> value.choice(Kind.class));
        if (kind.isEmpty()) {
            fields.ignoreRest();
        }
        return switch (kind.orElse(Kind.SAMPLES)) {
            case DIRICHLET -> new Joint.Dirichlet(fields.texts("parameters"), fields.list("counts", Value::formula));
            case MULTINORMAL ->
                new Joint.Multinormal(
                        fields.texts("parameters"), fields.list("covariance", row -> row.list(Value::number)));
            case SAMPLES -> new Joint.Samples(fields.text("table"));
        };
    }

    private static Correlation correlation(Fields fields) {
        List<String> between = fields.texts("between");
        double rho = fields.required("rho").map(Value::number).orElse(0.0);
        if (between.size() != 2) {
            fields.error("The key between must list two parameters.");
            return new Correlation("", "", rho);
        }
        return new Correlation(between.get(0), between.get(1), rho);
    }

    private static ObjectBuilder json(Joint joint) {
        ObjectBuilder json = new ObjectBuilder();
        if (joint instanceof Joint.Dirichlet shares) {
            return json.text("kind", Kind.DIRICHLET.key())
                    .texts("parameters", shares.parameters())
                    .list("counts", shares.counts(), Json::of);
        }
        if (joint instanceof Joint.Multinormal normal) {
            return json.text("kind", Kind.MULTINORMAL.key())
                    .texts("parameters", normal.parameters())
                    .list("covariance", normal.covariance(), row -> Json.list(row, Json::of));
        }
        return json.text("kind", Kind.SAMPLES.key()).text("table", ((Joint.Samples) joint).table());
    }
}
