package org.sojourn.core.model;

import java.util.Map;

/**
 * A move from one state to another.
 *
 * @param kind what {@code formula} gives
 * @param withinStay whether it is an event after which the stay goes on, with its clock and its other drawn times
 * @param step which of a cycle's chained matrices it belongs to, from 1
 * @param values by outcome, once for each person who takes it
 * @param set the trackers that it assigns
 * @param bend how far the user has pulled the arrow's middle to its left, in pixels; 0 lets the diagram choose
 */
public record Transition(
        String from,
        String to,
        Kind kind,
        Formula formula,
        Clock clock,
        boolean withinStay,
        int step,
        Map<String, Formula> values,
        Map<String, Formula> set,
        double bend,
        About about) {
    public Transition {
        values = Edits.orderedCopy(values);
        set = Edits.orderedCopy(set);
    }

    /** The key that holds the transition's formula. */
    public enum Kind implements Keyed {
        PROBABILITY,
        LOG_ODDS,
        RATE,
        TIME,
        AT;

        /** Whether it is one of an individual model's: a curve of the time to the event, or the model time of the event. */
        public boolean isTimed() {
            return this == TIME || this == AT;
        }
    }

    /** Where the time of a {@link Kind#TIME} curve starts: at entry to the state, or at the start of the model. */
    public enum Clock implements Keyed {
        RESET,
        FORWARD
    }

    public static Transition of(String from, String to, Kind kind, Formula formula) {
        return new Transition(from, to, kind, formula, Clock.RESET, false, 1, Map.of(), Map.of(), 0, About.NONE);
    }

    public boolean isStay() {
        return from.equals(to);
    }

    public String arrow() {
        return from + " → " + to;
    }

    public Transition withFrom(String from) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withTo(String to) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withKind(Kind kind) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withFormula(Formula formula) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withClock(Clock clock) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withWithinStay(boolean withinStay) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withStep(int step) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withSet(Map<String, Formula> set) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withBend(double bend) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    public Transition withAbout(About about) {
        return new Transition(from, to, kind, formula, clock, withinStay, step, values, set, bend, about);
    }

    /** The arrow, with the label that tells it from others between the same states. */
    public String labelled(String arrow) {
        return about.label().isBlank() ? arrow : arrow + " (" + about.label() + ")";
    }
}
