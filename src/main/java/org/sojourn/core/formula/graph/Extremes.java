package org.sojourn.core.formula.graph;

/** The least and the greatest of a node's lanes, in the first and last lane of its own; NaN if any lane is. */
enum Extremes implements Op {
    OF_LANES;

    @Override
    public void apply(Register out, Register[] in) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (double value : in[0].numbers) {
            if (!(value >= least && value <= greatest)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
        out.numbers[0] = least;
        out.numbers[out.numbers.length - 1] = greatest;
    }

    @Override
    public String failure(Register[] in) {
        return "A lane has no value.";
    }
}
