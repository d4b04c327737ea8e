package org.sojourn.core.formula;

import java.util.List;

/** The names that the language itself defines. */
public final class Variables {
    public static final String MODEL_TIME = "model_time";
    public static final String MARKOV_CYCLE = "markov_cycle";
    public static final String STATE_TIME = "state_time";
    public static final String YEARS = "years";
    public static final String STATE_YEARS = "state_years";
    public static final String CYCLE_LENGTH = "cycle_length";
    public static final String STRATEGY = "strategy";
    public static final String COMPLEMENT = "C";
    public static final String BASE = "base";

    /** A variable and a line about it, for completion and the reference. */
    public record Entry(String name, String help) {}

    private static final List<Entry> ALL = List.of(
            new Entry(MODEL_TIME, "The cycle's number, from 1."),
            new Entry(MARKOV_CYCLE, "Another name for model_time."),
            new Entry(STATE_TIME, "Cycles in the current state, from 1."),
            new Entry(YEARS, "Years since the model began, at the start of the cycle."),
            new Entry(STATE_YEARS, "Years in the current state, at the start of the cycle."),
            new Entry(CYCLE_LENGTH, "The length of a cycle, in years."),
            new Entry(STRATEGY, "The name of the strategy that is running, as text."),
            new Entry(COMPLEMENT, "What the other probabilities leave of 1."),
            new Entry(BASE, "In a range or a distribution, the parameter's own value."),
            new Entry("TRUE", "1."),
            new Entry("FALSE", "0."));

    private Variables() {}

    public static List<Entry> all() {
        return ALL;
    }

    public static boolean isReserved(String name) {
        return ALL.stream().anyMatch(entry -> entry.name().equals(name));
    }
}
