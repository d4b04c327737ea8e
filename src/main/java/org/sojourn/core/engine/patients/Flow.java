package org.sojourn.core.engine.patients;

import org.sojourn.core.formula.graph.Varies;

/**
 * A state's value in continuous time, integrated exactly over a stay. A value that depends on only one of model time
 * and time in state is read off a running total; any other is added up step by step.
 */
final class Flow {
    /** A stay, or its part between two events, with where its ends fall on each discount's clock. One is reused for all. */
    static final class Spell {
        /** When the stay began. */
        double entered;

        double from;
        double to;
        int firstCycle;
        int lastCycle;

        /** By discount: the discounted years into the first and the last cycle, and the factor at the start. */
        final double[] intoFirst;

        final double[] intoLast;
        final double[] factorAtStart;

        /** By discount: the discounted length of the stay. */
        final double[] years;

        Spell(int discounts) {
            years = new double[discounts];
            intoFirst = new double[discounts];
            intoLast = new double[discounts];
            factorAtStart = new double[discounts];
        }
    }

    private enum Method {
        CONSTANT,
        MODEL_CLOCK,
        STATE_CLOCK,
        STEPWISE
    }

    final Accumulator meter;
    private final DiscountClock clock;
    private final TimeGrid ticks;
    private final int stayLimit;
    private final Method method;

    /** By step of its clock, from 1: the value in it, and the discounted total before it. */
    private final double[] values;

    private final double[] totalBefore;

    Flow(Accumulator meter, DiscountClock clock, TimeGrid ticks, int stayLimit) {
        this.meter = meter;
        this.clock = clock;
        this.ticks = ticks;
        this.stayLimit = stayLimit;
        PatientFormulas.Gauge value = meter.value;
        boolean isPersonal = value.variesWith(Varies.PATIENT);
        if (value.variesWith(Varies.STAY)) {
            method = clock.isConstant() && !value.variesWith(Varies.CYCLE | Varies.PATIENT)
                    ? Method.STATE_CLOCK
                    : Method.STEPWISE;
        } else if (value.variesWith(Varies.CYCLE)) {
            method = isPersonal ? Method.STEPWISE : Method.MODEL_CLOCK;
        } else {
            method = Method.CONSTANT;
        }
        values = new double[method == Method.STEPWISE || method == Method.CONSTANT ? 0 : ticks.count() + 1];
        totalBefore = new double[values.length + 1];
        for (int step = 1; step < values.length; step++) {
            values[step] = value.read(step, Math.min(step, stayLimit));
            totalBefore[step + 1] = totalBefore[step] + values[step] * clock.years(step);
        }
    }

    /** The discounted total of a stay, which is also written down by cycle if there is a ledger. */
    double over(Spell spell) {
        int d = meter.discount;
        if (method == Method.STEPWISE || (method == Method.STATE_CLOCK && spell.from > spell.entered)) {
            return stepwise(spell);
        }
        if (meter.isWritten()) {
            stepwise(spell);
        }
        if (method == Method.CONSTANT) {
            return meter.value.read(1, 1) * spell.years[d];
        }
        if (method == Method.STATE_CLOCK) {
            int step = ticks.containing(spell.to - spell.from);

            // At a constant force, the state's steps are the model's first ones times the factor at entry.
            return spell.factorAtStart[d] * (totalBefore[step] - values[step] * clock.yearsBefore(step))
                    + values[step] * spell.years[d];
        }
        return totalBefore[spell.lastCycle]
                - totalBefore[spell.firstCycle]
                + values[spell.lastCycle] * spell.intoLast[d]
                - values[spell.firstCycle] * spell.intoFirst[d];
    }

    private double stepwise(Spell spell) {
        boolean byStay = meter.value.variesWith(Varies.STAY);
        double total = 0;
        double time = spell.from;
        double into = spell.intoFirst[meter.discount];
        int cycle = spell.firstCycle;
        int stay = Math.min(stayLimit, ticks.containing(spell.from - spell.entered));
        while (time < spell.to) {
            double cycleEnd = cycle == spell.lastCycle ? spell.to : cycle * ticks.length();
            double stayEnd =
                    byStay && stay < stayLimit ? spell.entered + stay * ticks.length() : Double.POSITIVE_INFINITY;
            // The two clocks tick together for a stay that began on a tick, give or take rounding.
            boolean endsCycle = cycleEnd <= stayEnd + ticks.rounding();
            double end = endsCycle ? cycleEnd : stayEnd;
            double intoAtEnd = !endsCycle
                    ? clock.yearsInto(cycle, end)
                    : cycle == spell.lastCycle ? spell.intoLast[meter.discount] : clock.years(cycle);
            double value = meter.value.read(cycle, Math.min(stay, cycle));
            total += value * (intoAtEnd - into);
            meter.write(cycle, value * (intoAtEnd - into), value * (end - time));
            if (endsCycle && cycle == spell.lastCycle) {
                break;
            }
            time = end;
            into = endsCycle ? 0 : intoAtEnd;
            cycle += endsCycle ? 1 : 0;
            stay += stayEnd <= end + ticks.rounding() ? 1 : 0;
        }
        return total;
    }
}
