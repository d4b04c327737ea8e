package org.sojourn.core.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A health state.
 *
 * @param values by outcome, for time spent here
 * @param entryValues by outcome, once on arrival
 * @param stateTimeLimit where {@code state_time} stops counting; 0 for no limit
 * @param curve in a partitioned survival model, the time until a person is past this state
 * @param dead whether it is marked as a state of death; while none is, they are inferred
 */
public record State(
        String name,
        About about,
        Formula initial,
        Formula inflow,
        Map<String, Formula> values,
        Map<String, Formula> entryValues,
        int stateTimeLimit,
        Formula curve,
        boolean dead,
        @Nullable Position position)
        implements Named {
    public State {
        values = Edits.orderedCopy(values);
        entryValues = Edits.orderedCopy(entryValues);
    }

    public static State named(String name) {
        return new State(
                name, About.NONE, Formula.NONE, Formula.NONE, Map.of(), Map.of(), 0, Formula.NONE, false, null);
    }

    public State withName(String name) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withAbout(About about) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withInitial(Formula initial) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withInflow(Formula inflow) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withValues(Map<String, Formula> values) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withEntryValues(Map<String, Formula> entryValues) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withStateTimeLimit(int stateTimeLimit) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withCurve(Formula curve) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withPosition(@Nullable Position position) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }

    public State withDead(boolean dead) {
        return new State(name, about, initial, inflow, values, entryValues, stateTimeLimit, curve, dead, position);
    }
}
