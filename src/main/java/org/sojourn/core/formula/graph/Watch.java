package org.sojourn.core.formula.graph;

/**
 * A cheap screen on a node: it adds to a lane's alarm when the value is out of bounds. Alarms only pick the lanes
 * that are then judged exactly, so a false one costs time and nothing else.
 */
public enum Watch implements Op {
    NOT_NEGATIVE,
    ZERO,
    FINITE;

    /** 0 within bounds; above 0 or NaN outside them. */
    double excess(double x) {
        return switch (this) {
            case NOT_NEGATIVE -> Math.abs(x) - x;
            case ZERO -> Math.abs(x);
            case FINITE -> 0 * x;
        };
    }

    private void raise(double[] alarm, double[] x) {
        if (this == NOT_NEGATIVE) {
            // The common watch, in a loop plain enough to become vector instructions.
            for (int i = 0; i < alarm.length; i++) {
                alarm[i] += Math.abs(x[i]) - x[i];
            }
        } else {
            for (int i = 0; i < alarm.length; i++) {
                alarm[i] += excess(x[i]);
            }
        }
    }

    @Override
    public void apply(Register out, Register[] in) {
        raise(out.numbers, in[0].numbers);
    }

    @Override
    public String failure(Register[] in) {
        return "The value is out of bounds.";
    }
}
