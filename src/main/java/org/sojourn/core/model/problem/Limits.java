package org.sojourn.core.model.problem;

/** The largest project that Sojourn takes. Anything larger is refused before work starts on it. */
public final class Limits {
    public static final long FILE_BYTES = 200L * 1024 * 1024;
    public static final int FORMULA_CHARACTERS = 10_000;
    public static final int FORMULA_DEPTH = 200;
    /** Of one formula, with its functions and its sums over tables written out. */
    public static final int EXPANDED_PARTS = 100_000;

    public static final int EXPANDED_DEPTH = 400;
    public static final int CURVE_PARTS = 500;
    public static final int STATES = 1_000;
    public static final int SUBTREE_NODES = 20_000;
    public static final int SUBTREE_DEPTH = 200;
    public static final int COMBINATIONS = 100_000;
    public static final int CYCLES = 50_000;
    public static final int TABLE_ROWS = 1_000_000;
    public static final int INPUT_CELLS = 10_000;
    public static final int CHOSEN_CELLS = 2_000;
    public static final int DRAWS = 10_000_000;

    private Limits() {}
}
