package org.sojourn.io.project;

import java.util.List;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.Correlation;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.io.json.Codec;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.Json;
import org.sojourn.io.json.Value;

/** The keys of {@code psa}. */
final class PsaKeys {
    private static final Codec<Long> SEED = new Codec<>(
            value -> value.whole(Long.MIN_VALUE, Long.MAX_VALUE), seed -> new Json.Numeral(seed.toString()));

    private enum Kind implements Keyed {
        DIRICHLET,
        MULTINORMAL,
        SAMPLES
    }

    private PsaKeys() {}

    static PsaSetup psa(Fields<PsaSetup> fields) {
        fields.writeBefore("joint", "invalid_draws");
        return new PsaSetup(
                fields.optional(
                        "draws", PsaSetup::draws, new Codec<>(PsaKeys::draws, Json::of), PsaSetup.DEFAULT.draws()),
                fields.optional("seed", PsaSetup::seed, SEED, PsaSetup.DEFAULT.seed()),
                fields.objects("joint", PsaSetup::joint, Place.Part.JOINT, PsaKeys::joint),
                fields.objects("correlations", PsaSetup::correlations, Place.Part.CORRELATION, PsaKeys::correlation),
                fields.choice("invalid_draws", PsaSetup::invalidDraws, PsaSetup.DEFAULT.invalidDraws()));
    }

    /** A project with too many draws still opens, and the analysis refuses them. Only a number too large for an int is refused here. */
    private static int draws(Value value) {
        boolean tooLarge = value.json() instanceof Json.Numeral && value.number() > Integer.MAX_VALUE;
        return (int) (tooLarge ? value.whole(1, Limits.DRAWS) : value.whole(Integer.MIN_VALUE, Integer.MAX_VALUE));
    }

    private static Joint joint(Fields<Joint> fields) {
        return switch (fields.kind(PsaKeys::kind, Kind.SAMPLES)) {
            case DIRICHLET -> dirichlet(fields.part(Joint.Dirichlet.class::cast));
            case MULTINORMAL -> multinormal(fields.part(Joint.Multinormal.class::cast));
            case SAMPLES ->
                new Joint.Samples(fields.part(Joint.Samples.class::cast).text("table", Joint.Samples::table));
        };
    }

    private static Kind kind(Joint joint) {
        return joint instanceof Joint.Dirichlet
                ? Kind.DIRICHLET
                : joint instanceof Joint.Multinormal ? Kind.MULTINORMAL : Kind.SAMPLES;
    }

    private static Joint dirichlet(Fields<Joint.Dirichlet> fields) {
        return new Joint.Dirichlet(
                fields.list("parameters", Joint.Dirichlet::parameters, Codec.TEXT),
                fields.list("counts", Joint.Dirichlet::counts, Codec.FORMULA));
    }

    private static Joint multinormal(Fields<Joint.Multinormal> fields) {
        return new Joint.Multinormal(
                fields.list("parameters", Joint.Multinormal::parameters, Codec.TEXT),
                fields.list("covariance", Joint.Multinormal::covariance, Codec.NUMBER.list()));
    }

    private static Correlation correlation(Fields<Correlation> fields) {
        List<String> between = fields.list("between", pair -> List.of(pair.first(), pair.second()), Codec.TEXT);
        double rho = fields.required("rho", Correlation::rho, Codec.NUMBER, 0.0);
        if (between.size() != 2) {
            fields.error("The key between must list two parameters.");
            return new Correlation("", "", rho);
        }
        return new Correlation(between.get(0), between.get(1), rho);
    }
}
