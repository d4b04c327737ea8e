package org.sojourn.core.engine.cohort;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.engine.plan.ExpandedPlan;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.engine.run.Tally;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Register;

/** The state of one run: the frame, the people, and where results go. */
final class CohortState {
    private final Kernel kernel;

    private final @Nullable Ledger ledger;
    private final Frame frame;
    private final Members[] members;
    private Lanes lanes;
    private Tally tally;

    CohortState(Kernel kernel, Lanes lanes, @Nullable Ledger ledger) {
        this.kernel = kernel;
        this.lanes = lanes;
        this.ledger = ledger;
        frame = lanes.frame(kernel.program());
        members = new Members[kernel.plan().stateCount()];
        Arrays.setAll(members, state -> new Members(kernel.stays(state), kernel.strategies(), lanes.count()));
        tally = new Tally(kernel.strategies(), lanes.count());
    }

    void restart(Lanes others) {
        lanes = others;
        lanes.takeOver(frame);
        for (Members state : members) {
            state.clear();
        }
        tally = new Tally(kernel.strategies(), lanes.count());
    }

    Kernel kernel() {
        return kernel;
    }

    Plan plan() {
        return kernel.plan();
    }

    Lanes lanes() {
        return lanes;
    }

    @Nullable
    Ledger ledger() {
        return ledger;
    }

    Frame frame() {
        return frame;
    }

    Members members(int state) {
        return members[state];
    }

    Tally tally() {
        return tally;
    }

    int strategies() {
        return kernel.strategies();
    }

    double[] newLanes() {
        return new double[lanes.count()];
    }

    /** By strategy. */
    Register[] registers(Function<Arm, Node> nodeOf) {
        return frame.registersOf(plan().arms().stream().map(nodeOf).toList());
    }

    void recordMembers(int cycle) {
        if (ledger == null) {
            return;
        }
        for (int state = 0; state < members.length; state++) {
            ExpandedPlan.Combination combination =
                    kernel.expansion().combinations().get(state);
            for (Members.Group group : members[state].groups()) {
                for (int strategy = 0; strategy < strategies(); strategy++) {
                    double people = lanes.weighted(group.people[strategy]);
                    ledger.members(strategy, combination.state())[cycle] += people;
                    for (int tracker = 0; tracker < combination.levels().size(); tracker++) {
                        if (plan().project().trackers().get(tracker).hasLevels()) {
                            ledger.levels(strategy, tracker)[
                                    combination.levels().get(tracker)][cycle] += people;
                        }
                    }
                }
            }
        }
    }
}
