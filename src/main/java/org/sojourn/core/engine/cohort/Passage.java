package org.sojourn.core.engine.cohort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.engine.run.Discount;
import org.sojourn.core.engine.run.Ledger;

/** One transition under one strategy, and what taking it adds to the totals and the ledger. */
final class Passage {
    final int strategy;
    final Layout.Edge edge;

    private final CohortState block;
    private final Counter counter;
    private final Counter.Meter[] meters;

    Passage(CohortState block, Counter counter, int strategy, Layout.Edge edge) {
        this.block = block;
        this.counter = counter;
        this.strategy = strategy;
        this.edge = edge;
        List<Counter.Meter> all =
                new ArrayList<>(List.of(counter.oneOffs(strategy, Item.Source.TRANSITION, edge.index())));
        if (edge.enters()) {
            Collections.addAll(all, counter.oneOffs(strategy, Item.Source.ENTRY, edge.to()));
        }
        meters = all.toArray(Counter.Meter[]::new);
    }

    /** Whether anything needs to know how many take it. */
    boolean isCounted() {
        return meters.length > 0 || block.ledger() != null;
    }

    void count(double[] taking, int cycle) {
        counter.charge(meters, taking, Discount.Moment.EVENT);
        Ledger ledger = block.ledger();
        if (ledger != null) {
            ledger.moves(strategy, block.kernel().expansion().transitions().get(edge.index()))[cycle] +=
                    block.lanes().weighted(taking);
        }
    }
}
