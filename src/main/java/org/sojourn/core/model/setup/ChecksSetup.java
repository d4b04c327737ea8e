package org.sojourn.core.model.setup;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Place;

/**
 * How strict the checks are. The limits are shares, where 1 is 100%.
 *
 * @param equalScenario a scenario under which the strategies should not differ; blank for none
 */
public record ChecksSetup(Map<Limit, Double> limits, String equalScenario) {
    public static final ChecksSetup NONE = new ChecksSetup(Map.of(), "");
    public static final Place PLACE = Place.of(Place.Part.CHECKS);
    public static final Place EQUAL_SCENARIO = PLACE.at("equal_scenario");

    /** The most that a check lets pass. */
    public enum Limit implements Keyed {
        ALIVE_AT_HORIZON(0.05),
        ICER_SHIFT(0.05),
        MEAN_SHIFT(0.02),
        PROBABILITY_ERROR(0.05);

        private final double fallback;

        Limit(double fallback) {
            this.fallback = fallback;
        }

        public double fallback() {
            return fallback;
        }

        public Place place() {
            return PLACE.at(key());
        }
    }

    /** Limits at their defaults are left out, so that equal set-ups are equal. */
    public ChecksSetup {
        Map<Limit, Double> changed = new EnumMap<>(Limit.class);
        changed.putAll(limits);
        changed.entrySet().removeIf(entry -> entry.getValue() == entry.getKey().fallback());
        limits = Collections.unmodifiableMap(changed);
    }

    public double limit(Limit limit) {
        return limits.getOrDefault(limit, limit.fallback());
    }

    public ChecksSetup with(Limit limit, double share) {
        Map<Limit, Double> changed = new HashMap<>(limits);
        changed.put(limit, share);
        return new ChecksSetup(changed, equalScenario);
    }

    public ChecksSetup withEqualScenario(String equalScenario) {
        return new ChecksSetup(limits, equalScenario);
    }

    ChecksSetup rewritten(Rewriter rewriter) {
        return withEqualScenario(rewriter.name(EQUAL_SCENARIO, Place.Part.SCENARIO, equalScenario));
    }
}
