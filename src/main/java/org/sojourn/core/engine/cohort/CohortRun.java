package org.sojourn.core.engine.cohort;

import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.engine.run.Tally;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Progress;

/**
 * The arrays and movers that run a given number of lanes. It is reused for one batch after another, which saves setting
 * it up and keeps its arrays in the cache.
 */
final class CohortRun {
    private final CohortState block;
    private final Counter counter;
    private final Mover mover;
    private final Arrivals arrivals;

    CohortRun(Kernel kernel, Lanes lanes, @Nullable Ledger ledger) {
        block = new CohortState(kernel, lanes, ledger);
        counter = new Counter(block);
        arrivals = new Arrivals(block, counter);
        if (kernel.plan().project().type() == ModelType.PARTITIONED_SURVIVAL) {
            mover = new CurveMover(block, counter);
        } else if (kernel.plan().layout().usesRates()) {
            mover = kernel.isSparse() ? new SparseRateMover(block, counter) : new RateMover(block, counter);
        } else {
            mover = new ProbabilityMover(block, counter);
        }
    }

    int width() {
        return block.lanes().count();
    }

    /** For as many other lanes. */
    void restart(Lanes lanes) {
        block.restart(lanes);
        counter.restart();
    }

    Tally toTheEnd(Progress progress) {
        block.frame().moveToCycle(1);
        arrivals.start();
        block.recordMembers(0);
        for (int cycle = 1; cycle <= block.lanes().cycles(); cycle++) {
            progress.stopIfCancelled();
            block.frame().moveToCycle(cycle);
            counter.openCycle(cycle);
            arrivals.join();
            mover.move(cycle);
            counter.closeCycle();
            block.recordMembers(cycle);
        }
        counter.finish();
        block.frame().noteAlarms(block.tally().suspect());
        return block.tally();
    }
}
