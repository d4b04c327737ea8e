package org.sojourn.core.model;

/** How the members at a cycle's start and at its end are weighed into the time spent in a state. */
public enum Counting implements Keyed {
    START,
    END,
    HALF_CYCLE,
    SIMPSON;

    /** To follow "with". */
    public String words() {
        return switch (this) {
            case START -> "counting at the start";
            case END -> "counting at the end";
            case HALF_CYCLE -> "the half-cycle correction";
            case SIMPSON -> "Simpson's rule";
        };
    }

    /** The weight of those at the start of a cycle, numbered from 1. Those at its end have the rest. */
    public double startWeight(int cycle, int cycles) {
        return switch (this) {
            case START -> 1;
            case END -> 0;
            case HALF_CYCLE -> 0.5;
            case SIMPSON -> cycle % 2 == 0 ? 2.0 / 3 : cycle == cycles ? 0.5 : 1.0 / 3;
        };
    }
}
