package org.sojourn.core.engine.cohort;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.plan.ExpandedPlan;
import org.sojourn.core.engine.run.Engine;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.engine.run.People;
import org.sojourn.core.engine.run.Tally;
import org.sojourn.core.engine.run.Work;

/** Runs a block through the cycles, all strategies in step so that they share what they have in common. */
public final class CycleEngine implements Engine {
    private static final int WIDTH = 512;
    private static final long BLOCK_BYTES = 64L << 20;

    private final Kernel kernel;
    private final People people;

    /** Never more than the threads that have been at work at once. */
    private final Queue<CohortRun> idle = new ConcurrentLinkedQueue<>();

    public CycleEngine(ExpandedPlan expansion) {
        kernel = new Kernel(expansion);
        people = new People(expansion.drawn());
    }

    @Override
    public int width(int cycles) {
        long arraysByStay = kernel.program().tabledCount() + (long) kernel.clockedStates() * kernel.strategies();
        long states = kernel.plan().stateCount();
        long matrixCells = kernel.plan().layout().usesRates() && !kernel.isSparse()
                ? 2 * states * states * kernel.strategies()
                : 0;
        long combinations = kernel.isSparse() ? kernel.program().size() + 4 * states * kernel.strategies() : 0;
        return (int) Math.max(
                1,
                Math.min(
                        WIDTH,
                        BLOCK_BYTES / (Double.BYTES * (1 + arraysByStay * cycles + matrixCells + combinations))));
    }

    @Override
    public Tally run(Lanes lanes, @Nullable Ledger ledger, Work work) {
        CohortRun run = ledger == null ? idle.poll() : null;
        if (run != null && run.width() == lanes.count()) {
            run.restart(lanes);
        } else {
            run = new CohortRun(kernel, lanes, ledger);
        }
        Tally tally = run.toTheEnd(work.progress());
        if (ledger == null) {
            idle.add(run);
        }
        people.screen(lanes, tally);
        return tally;
    }
}
