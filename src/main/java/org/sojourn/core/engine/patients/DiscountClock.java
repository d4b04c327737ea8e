package org.sojourn.core.engine.patients;

import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.survival.NearZero;

/** Continuous discounting whose force is constant within each step of the model's clock. */
final class DiscountClock {
    /** Below this a force changes no digit, and dividing by it could overflow. */
    private static final double NO_FORCE = 1e-100;

    private final double step;
    private final boolean isConstant;

    /** By cycle, from 1: the force in it, the factor at its start, and its discounted length. */
    private final double[] force;

    private final double[] factor;
    private final double[] length;

    /** By cycle: the discounted years before it, and its factor over its force. */
    private final double[] before;

    private final double[] scale;

    DiscountClock(PatientFormulas.Gauge forces, int cycles, double step) {
        this.step = step;
        isConstant = !forces.variesWith(Varies.CYCLE);
        force = new double[cycles + 1];
        factor = new double[cycles + 2];
        length = new double[cycles + 1];
        before = new double[cycles + 2];
        scale = new double[cycles + 1];
        factor[1] = 1;
        for (int cycle = 1; cycle <= cycles; cycle++) {
            force[cycle] = forces.read(cycle, 1);
            scale[cycle] = factor[cycle] / force[cycle];
            length[cycle] = yearsInto(cycle, cycle * step);
            before[cycle + 1] = before[cycle] + length[cycle];
            factor[cycle + 1] = factor[cycle] - force[cycle] * length[cycle];
        }
    }

    boolean isConstant() {
        return isConstant;
    }

    /** The discounted years in a whole cycle. */
    double years(int cycle) {
        return length[cycle];
    }

    /** The discounted years from the start of a cycle to a time in it. */
    double yearsInto(int cycle, double time) {
        double duration = time - (cycle - 1) * step;
        return Math.abs(force[cycle]) < NO_FORCE
                ? factor[cycle] * duration
                : -scale[cycle] * NearZero.expm1(-force[cycle] * duration);
    }

    /** The discounted years from time 0 to the start of a cycle. */
    double yearsBefore(int cycle) {
        return before[cycle];
    }

    /** The factor at a time in a cycle, from {@link #yearsInto} that time. */
    double factor(int cycle, double yearsInto) {
        return factor[cycle] - force[cycle] * yearsInto;
    }
}
