package org.sojourn.core.formula.graph;

/**
 * A watch on a {@link Linear}: it tests the two extreme lanes, and looks at the others only if one of those is out of
 * bounds. Its arguments are the linear's three nodes and the {@link Extremes} of the first. Its register is an alarm.
 */
record Screen(Watch watch) implements Op {
    private static final double ROUNDING = 1e-14;

    @Override
    public void apply(Register out, Register[] in) {
        double slope = in[1].numbers[0];
        double offset = in[2].numbers[0];
        double[] extremes = in[3].numbers;
        if (!(watch.excess(extremes[0] * slope + offset) + watch.excess(extremes[extremes.length - 1] * slope + offset)
                <= ROUNDING)) {
            for (int i = 0; i < out.numbers.length; i++) {
                out.numbers[i] += watch.excess(in[0].numbers[i] * slope + offset);
            }
        }
    }

    @Override
    public String failure(Register[] in) {
        return watch.failure(in);
    }
}
