package org.sojourn.core.engine.patients;

import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Ledger;

/** One charge under one strategy, and where its amounts go. */
final class Accumulator {
    private static final double[] UNWRITTEN = {};

    final PatientFormulas.Gauge value;

    /** Which of the walker's discounts it uses. */
    final int discount;

    final boolean isCost;
    final boolean isEffect;
    private final double[] discounted;
    private final double[] undiscounted;

    Accumulator(
            Plan plan, int strategy, Item item, PatientFormulas.Gauge value, int discount, @Nullable Ledger ledger) {
        this.value = value;
        this.discount = discount;
        isCost = plan.isCost(item.outcome());
        isEffect = item.outcome() == plan.effectOutcome();
        discounted = ledger == null ? UNWRITTEN : ledger.discounted(strategy, item);
        undiscounted = ledger == null ? UNWRITTEN : ledger.undiscounted(strategy, item);
    }

    boolean isWritten() {
        return discounted.length > 0;
    }

    /** Into the ledger, if there is one. */
    void write(int cycle, double discountedAmount, double plainAmount) {
        if (isWritten()) {
            discounted[cycle] += discountedAmount;
            undiscounted[cycle] += plainAmount;
        }
    }
}
