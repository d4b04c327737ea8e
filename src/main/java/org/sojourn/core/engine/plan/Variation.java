package org.sojourn.core.engine.plan;

import java.util.List;

/**
 * What differs between the parameter sets of a run. A set holds one value for each name.
 */
public record Variation(Kind kind, List<String> names) {
    public static final Variation NONE = new Variation(Kind.VALUES, List.of());
    public static final double LOW = -1;
    public static final double HIGH = 1;

    /** What a set's values mean. */
    public enum Kind {
        /** Each replaces its parameter's value, and all that depends on it follows. */
        VALUES,
        /** Each is {@link #LOW}, {@link #HIGH} or 0: that end of its parameter's range, or its own formula. */
        RANGES,
        /** As {@link #VALUES}, but the horizon and the cycle length keep their base values. */
        DRAWS
    }

    public Variation {
        names = List.copyOf(names);
    }

    public static Variation ofValues(List<String> parameters) {
        return new Variation(Kind.VALUES, parameters);
    }

    public static Variation ofRanges(List<String> parameters) {
        return new Variation(Kind.RANGES, parameters);
    }

    public static Variation ofDraws(List<String> drawn) {
        return new Variation(Kind.DRAWS, drawn);
    }
}
