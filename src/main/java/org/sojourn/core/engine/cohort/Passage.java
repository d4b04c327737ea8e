package org.sojourn.core.engine.cohort;

import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Layout;
import org.sojourn.core.engine.run.Discount;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.formula.graph.Register;

/** One transition under one strategy, and what taking it adds to the totals and the ledger. */
final class Passage {
    final int strategy;
    final Layout.Edge edge;

    /** Its probability or rate. */
    final Register amount;

    private final Block block;
    private final Counter counter;
    private final Counter.Meter[] meters;

    Passage(Block block, Counter counter, int strategy, Layout.Edge edge) {
        this.block = block;
        this.counter = counter;
        this.strategy = strategy;
        this.edge = edge;
        amount = block.frame()
                .register(
                        block.plan().arms().get(strategy).moves().byTransition().get(edge.index()));
        Stream<Counter.Meter> own = Stream.of(counter.oneOffs(strategy, Item.Source.TRANSITION, edge.index()));
        meters = (edge.isStay()
                        ? own
                        : Stream.concat(own, Stream.of(counter.oneOffs(strategy, Item.Source.ENTRY, edge.to()))))
                .toArray(Counter.Meter[]::new);
    }

    /** Whether anything needs to know how many take it. */
    boolean isCounted() {
        return meters.length > 0 || block.ledger() != null;
    }

    void count(double[] taking, int cycle) {
        counter.charge(meters, taking, Discount.Moment.EVENT);
        Ledger ledger = block.ledger();
        if (ledger != null) {
            ledger.moves(strategy, edge.index())[cycle] += block.lanes().weighted(taking);
        }
    }
}
