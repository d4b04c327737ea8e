package org.sojourn.core.engine.cohort;

import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Engine;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.engine.run.People;
import org.sojourn.core.engine.run.Tally;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.ModelType;

/** Runs a block through the cycles, all strategies in step so that they share what they have in common. */
public final class CycleEngine implements Engine {
    private static final int WIDTH = 512;
    private static final long BLOCK_BYTES = 64L << 20;

    private final Kernel kernel;
    private final People people;

    public CycleEngine(Plan plan) {
        kernel = new Kernel(plan);
        people = new People(plan);
    }

    @Override
    public int width(int cycles) {
        long arraysByStay = kernel.program().tabledCount() + (long) kernel.clockedStates() * kernel.strategies();
        long states = kernel.plan().stateCount();
        long matrixCells = kernel.plan().layout().usesRates() ? 2 * states * states * kernel.strategies() : 0;
        return (int)
                Math.max(1, Math.min(WIDTH, BLOCK_BYTES / (Double.BYTES * (1 + arraysByStay * cycles + matrixCells))));
    }

    @Override
    public Tally run(Lanes lanes, @Nullable Ledger ledger, Work work) {
        Block block = new Block(kernel, lanes, ledger);
        Counter counter = new Counter(block);
        Mover mover = moverFor(block, counter);
        Arrivals arrivals = new Arrivals(block, counter);
        block.frame().moveToCycle(1);
        arrivals.start();
        block.recordMembers(0);
        for (int cycle = 1; cycle <= lanes.cycles(); cycle++) {
            work.progress().stopIfCancelled();
            block.frame().moveToCycle(cycle);
            counter.openCycle(cycle);
            arrivals.join();
            mover.move(cycle);
            counter.closeCycle();
            block.recordMembers(cycle);
        }
        counter.finish();
        Tally tally = block.tally();
        for (int lane = 0; lane < lanes.count(); lane++) {
            tally.suspect()[lane] = block.frame().alarmed(lane);
        }
        people.screen(lanes, tally);
        return tally;
    }

    private Mover moverFor(Block block, Counter counter) {
        if (kernel.plan().project().type() == ModelType.PARTITIONED_SURVIVAL) {
            return new CurveMover(block, counter);
        }
        return kernel.plan().layout().usesRates()
                ? new RateMover(block, counter)
                : new ProbabilityMover(block, counter);
    }
}
