package org.sojourn.core.engine.patients;

/** The steps of a continuous clock, over which values are held constant. They count from 1. */
record TimeGrid(double length, double perYear, int count) {
    private static final double ROUNDING = 1e-9;

    TimeGrid(double length, int count) {
        this(length, 1 / length, count);
    }

    /** The step that a time falls in; a time on a tick starts the next one. */
    int containing(double time) {
        return Math.min(count, (int) (time * perYear + ROUNDING) + 1);
    }

    /** The first step that ends at or after a time. */
    int endingBy(double time) {
        return Math.max(1, Math.min(count, (int) Math.ceil(time * perYear - ROUNDING)));
    }

    /** In years. */
    double rounding() {
        return ROUNDING * length;
    }
}
