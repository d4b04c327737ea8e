package org.sojourn.core.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;

/** The names that the language itself defines. */
public enum Variable implements Keyed {
    MODEL_TIME("The cycle's number, from 1."),
    STATE_TIME("Cycles in the current state, from 1."),
    YEARS("Years since the model began, at the start of the cycle."),
    STATE_YEARS("Years in the current state, at the start of the cycle."),
    CYCLE_LENGTH("The length of a cycle, in years."),
    STRATEGY("The name of the strategy that is running, as text."),
    COMPLEMENT("What the other probabilities leave of 1."),
    NEVER("The time of an event that never comes: later than any other.");

    /** The local name of a parameter's own value, in its range and its distribution. */
    public static final String BASE = "base";

    /** A reserved name and a line about it, for completion and the reference. */
    public record Entry(String name, String help) {}

    private static final String MARKOV_CYCLE = "markov_cycle";
    private static final List<Entry> RESERVED = Stream.concat(
                    Stream.of(values()).map(variable -> new Entry(variable.key(), variable.help)),
                    Stream.of(
                            new Entry(MARKOV_CYCLE, "Another name for model_time."),
                            new Entry(BASE, "In a range or a distribution, the parameter's own value."),
                            new Entry("TRUE", "1."),
                            new Entry("FALSE", "0.")))
            .toList();

    private final String help;

    Variable(String help) {
        this.help = help;
    }

    @Override
    public String key() {
        return this == COMPLEMENT ? Formula.COMPLEMENT.text() : this == NEVER ? name() : Keyed.super.key();
    }

    static Optional<Variable> named(String name) {
        return name.equals(MARKOV_CYCLE)
                ? Optional.of(MODEL_TIME)
                : Stream.of(values()).filter(one -> one.key().equals(name)).findFirst();
    }

    public static List<Entry> all() {
        return RESERVED;
    }

    /** {@code NEVER} is not, as older projects may have a name of their own like it, which wins. */
    public static boolean isReserved(String name) {
        return !name.equals(NEVER.key())
                && RESERVED.stream().anyMatch(entry -> entry.name().equals(name));
    }
}
