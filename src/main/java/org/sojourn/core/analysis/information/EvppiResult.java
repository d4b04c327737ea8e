package org.sojourn.core.analysis.information;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A topic's EVPPI.
 *
 * @param flags why the estimate cannot be right, in sentences; mostly none
 */
public record EvppiResult(Topic topic, Estimate estimate, List<String> flags) {
    /** How many standard errors of a difference are beyond noise. */
    private static final double NOISE = 2;

    public EvppiResult {
        flags = List.copyOf(flags);
    }

    /** Flagged if it lies outside 0 to the EVPI, or below that of one of the others that is a part of it. */
    static EvppiResult judged(Topic topic, Map<Topic, Estimate> estimates, Estimate evpi) {
        Estimate own = Objects.requireNonNull(estimates.get(topic));
        List<String> flags = new ArrayList<>();
        if (!(own.value() >= 0)) {
            flags.add("The estimate is below 0, which no true value can be. Run more draws.");
        }
        if (own.value() > evpi.value() * (1 + 1e-6)) {
            flags.add("The estimate is above the EVPI, which no true value can be. "
                    + (beyondNoise(own, evpi)
                            ? "The regression fits badly: run more draws."
                            : "The excess is within noise: read it as the EVPI."));
        }
        estimates.entrySet().stream()
                .filter(part -> topic.drawn().containsAll(part.getKey().drawn()) && beyondNoise(part.getValue(), own))
                .max(Comparator.comparingDouble(part -> part.getValue().value()))
                .ifPresent(part -> flags.add("The estimate is below that of its part "
                        + part.getKey().title()
                        + " by more than noise, which no true value can be. Run more draws, or split the group."));
        return new EvppiResult(topic, own, flags);
    }

    private static boolean beyondNoise(Estimate higher, Estimate lower) {
        return higher.value() - lower.value() > NOISE * Math.hypot(higher.error(), lower.error());
    }
}
