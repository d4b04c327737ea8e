package org.sojourn.core.engine.plan;

/**
 * Where an amount of an outcome comes from.
 *
 * @param index the state's or transition's position in the project; 0 for the other sources
 * @param outcome the outcome's position in the project, or the one after them all for {@link Plan#lifeYears}
 */
public record Item(Source source, int index, int outcome) {
    /** The kinds of value in a project. */
    public enum Source {
        /** A strategy's {@code start_values}. */
        START,
        /** All of a strategy's tree. */
        TREE,
        /** A state's {@code values}. */
        STATE,
        /** A state's {@code entry_values}. */
        ENTRY,
        /** A transition's {@code values}. */
        TRANSITION
    }
}
