package org.sojourn.core.formula.graph;

/**
 * A cheap screen on a node: it adds to a lane's alarm when the value is out of bounds. Alarms only pick the lanes
 * that are then judged exactly, so a false one costs time and nothing else.
 */
public enum Watch implements Op {
    NOT_NEGATIVE {
        @Override
        void raise(double[] alarm, double[] x) {
            for (int i = 0; i < alarm.length; i++) {
                alarm[i] += Math.abs(x[i]) - x[i];
            }
        }
    },
    ZERO {
        @Override
        void raise(double[] alarm, double[] x) {
            for (int i = 0; i < alarm.length; i++) {
                alarm[i] += Math.abs(x[i]);
            }
        }
    },
    FINITE {
        @Override
        void raise(double[] alarm, double[] x) {
            for (int i = 0; i < alarm.length; i++) {
                alarm[i] += 0 * x[i];
            }
        }
    };

    abstract void raise(double[] alarm, double[] x);

    @Override
    public void apply(Register out, Register[] in) {
        raise(out.numbers, in[0].numbers);
    }

    @Override
    public String failure(Register[] in) {
        return "The value is out of bounds.";
    }
}
