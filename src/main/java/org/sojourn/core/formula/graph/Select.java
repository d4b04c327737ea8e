package org.sojourn.core.formula.graph;

/** The second argument where the first is not 0, else the third. What is not chosen cannot make it fail. */
record Select(boolean yieldsCurve) implements Op {
    @Override
    public void apply(Register out, Register[] in) {
        if (in[0].lanes() == 1 && !yieldsCurve) {
            Vectors.copy(out.numbers, in[culprit(in)].numbers);
            return;
        }
        for (int i = 0; i < out.numbers.length; i++) {
            double test = in[0].at(i);
            Register chosen = Double.isNaN(test) ? in[0] : test != 0 ? in[1] : in[2];
            out.numbers[i] = chosen.at(i);
            if (yieldsCurve) {
                out.curves[i] = chosen.curveAt(i);
            }
        }
    }

    @Override
    public int culprit(Register[] in) {
        double test = in[0].at(0);
        return Double.isNaN(test) ? 0 : test != 0 ? 1 : 2;
    }

    @Override
    public String failure(Register[] in) {
        return "The chosen branch has no value.";
    }

    @Override
    public boolean jumpsWith(int argument) {
        return argument == 0;
    }
}
