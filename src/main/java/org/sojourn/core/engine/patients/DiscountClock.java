package org.sojourn.core.engine.patients;

import org.sojourn.core.formula.graph.Exponentials;
import org.sojourn.core.formula.graph.Varies;

/** Continuous discounting whose force is constant within each step of the model's clock. */
final class DiscountClock {
    private final double step;
    private final boolean isConstant;

    /** By cycle, from 1: the force in it, the factor at its start, and its discounted length. */
    private final double[] force;

    private final double[] factor;
    private final double[] length;

    DiscountClock(Panel.Gauge forces, int cycles, double step) {
        this.step = step;
        isConstant = !forces.variesWith(Varies.CYCLE);
        force = new double[cycles + 1];
        factor = new double[cycles + 2];
        length = new double[cycles + 1];
        factor[1] = 1;
        for (int cycle = 1; cycle <= cycles; cycle++) {
            force[cycle] = forces.read(cycle, 1);
            length[cycle] = factor[cycle] * (isConstant && cycle > 1 ? length[1] : annuity(force[cycle], step));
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
        return factor[cycle] * annuity(force[cycle], time - (cycle - 1) * step);
    }

    /** The factor at a time in a cycle, from {@link #yearsInto} that time. */
    double factor(int cycle, double yearsInto) {
        return factor[cycle] - force[cycle] * yearsInto;
    }

    /** The integral of exp(-force × u) from 0 to the duration. */
    private static double annuity(double force, double duration) {
        return force == 0 ? duration : Exponentials.probability(force * duration) / force;
    }
}
