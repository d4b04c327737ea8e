package org.sojourn.core.formula.graph;

/** What a node's value can change with, as bits. */
public final class Varies {
    public static final int NEVER = 0;

    /** The parameter set: a draw, an end of a range, a population row. */
    public static final int SET = 1;

    /** {@code model_time}. */
    public static final int CYCLE = 2;

    /** {@code state_time}. */
    public static final int STAY = 4;

    /** What a simulated patient carries: trackers, and exact times. */
    public static final int PATIENT = 8;

    public static final int TIME = CYCLE | STAY | PATIENT;

    private Varies() {}
}
