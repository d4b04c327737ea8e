package org.sojourn.core.engine.cohort;

import java.util.Map;
import java.util.TreeMap;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.plan.Start;
import org.sojourn.core.engine.run.Discount;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.model.Settings;

/** Brings people into the model, at time 0 and by inflow, with their one-off values. */
final class Arrivals {
    private final CohortState block;
    private final Counter counter;
    private final boolean countedFromStart;
    private final Map<Integer, Register[]> inflows = new TreeMap<>();
    private final double[][] joining;

    Arrivals(CohortState block, Counter counter) {
        this.block = block;
        this.counter = counter;
        countedFromStart = block.plan().project().settings().inflowCountedFrom() == Settings.InflowFrom.START;
        joining = new double[block.strategies()][block.lanes().count()];
        for (int state = 0; state < block.plan().stateCount(); state++) {
            int index = state;
            if (block.plan().arms().stream()
                    .anyMatch(arm -> !arm.start().inflow().get(index).is(0))) {
                inflows.put(state, block.registers(arm -> arm.start().inflow().get(index)));
            }
        }
    }

    void start() {
        for (int strategy = 0; strategy < joining.length; strategy++) {
            Start start = block.plan().arms().get(strategy).start();
            double[] people = joining[strategy];
            Vectors.copy(people, block.frame().register(start.starters()).numbers());
            enterModel(strategy, people);
            counter.charge(counter.oneOffs(strategy, Item.Source.TREE, 0), people, Discount.Moment.JOINING);
            for (int state = 0; state < start.initial().size(); state++) {
                if (!start.initial().get(state).is(0)) {
                    Vectors.copy(
                            people,
                            block.frame().register(start.initial().get(state)).numbers());
                    enterState(strategy, state, people);
                }
            }
        }
    }

    void join() {
        inflows.forEach((state, byStrategy) -> {
            for (int strategy = 0; strategy < joining.length; strategy++) {
                Vectors.copy(joining[strategy], byStrategy[strategy].numbers());
                enterModel(strategy, joining[strategy]);
                enterState(strategy, state, joining[strategy]);
            }
            if (countedFromStart) {
                counter.countJoining(state, joining);
            }
        });
    }

    private void enterModel(int strategy, double[] people) {
        counter.charge(counter.oneOffs(strategy, Item.Source.START, 0), people, Discount.Moment.JOINING);
        if (strategy == 0) {
            Vectors.add(block.tally().people(), block.tally().people(), people);
        }
    }

    private void enterState(int strategy, int state, double[] people) {
        counter.charge(counter.oneOffs(strategy, Item.Source.ENTRY, state), people, Discount.Moment.JOINING);
        double[] members = block.members(state).newest(strategy);
        Vectors.add(members, members, people);
    }
}
