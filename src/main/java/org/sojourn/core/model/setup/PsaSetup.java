package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Place;

/** How the probabilistic analysis draws. */
public record PsaSetup(
        int draws, long seed, List<Joint> joint, List<Correlation> correlations, InvalidDraws invalidDraws) {
    public PsaSetup {
        joint = List.copyOf(joint);
        correlations = List.copyOf(correlations);
    }

    public static final Place DRAWS = Place.of(Place.Part.PSA).at("draws");
    public static final PsaSetup DEFAULT = new PsaSetup(1000, 1, List.of(), List.of(), InvalidDraws.STOP);

    /** What becomes of a draw that the model cannot run with. */
    public enum InvalidDraws implements Keyed {
        STOP,
        DROP
    }

    public PsaSetup withDraws(int draws) {
        return new PsaSetup(draws, seed, joint, correlations, invalidDraws);
    }

    public PsaSetup withSeed(long seed) {
        return new PsaSetup(draws, seed, joint, correlations, invalidDraws);
    }

    public PsaSetup withJoint(List<Joint> joint) {
        return new PsaSetup(draws, seed, joint, correlations, invalidDraws);
    }

    public PsaSetup withCorrelations(List<Correlation> correlations) {
        return new PsaSetup(draws, seed, joint, correlations, invalidDraws);
    }

    public PsaSetup withoutCorrelationsOf(String parameter) {
        return withCorrelations(correlations.stream()
                .filter(pair ->
                        !pair.first().equals(parameter) && !pair.second().equals(parameter))
                .toList());
    }

    public PsaSetup withInvalidDraws(InvalidDraws invalidDraws) {
        return new PsaSetup(draws, seed, joint, correlations, invalidDraws);
    }
}
