package org.sojourn.core.engine.patients;

import java.util.List;

/**
 * One simulated patient under one strategy.
 *
 * @param patient counted from 1; the same number is the same person under every strategy
 * @param stays in order; none for someone whom a tree does not lead into a state
 * @param events in order; those of an individual model that leave the patient in the same state
 * @param cost discounted
 * @param effect discounted
 */
public record History(int patient, int strategy, List<Stay> stays, List<Event> events, double cost, double effect) {
    /** A spell in a state, given by its position, from and to a time in years. In a microsimulation by probabilities, moves stand at the ends of cycles. */
    public record Stay(int state, double from, double to) {}

    /** A transition, given by its position, at a time in years in the stay at that position. */
    public record Event(int transition, int stay, double at) {}

    public History {
        stays = List.copyOf(stays);
        events = List.copyOf(events);
    }
}
