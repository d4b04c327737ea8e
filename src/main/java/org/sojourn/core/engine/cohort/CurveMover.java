package org.sojourn.core.engine.cohort;

import java.util.Arrays;
import java.util.List;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.run.Discount;
import org.sojourn.core.engine.run.Ledger;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;

/** Shares people out between a partitioned survival model's states by its curves. */
final class CurveMover implements Mover {
    /** Curves that differ by less than this have not crossed. */
    private static final double TOUCHING = 1e-12;

    private final CohortState block;
    private final Counter counter;
    private final int last;
    private final Register[][] curves;
    private final double[][][] survival;
    private final double[] ceiling;
    private final double[] dying;

    CurveMover(CohortState block, Counter counter) {
        this.block = block;
        this.counter = counter;
        last = block.plan().stateCount() - 1;
        curves = block.plan().arms().stream()
                .map(arm -> block.frame().registersOf(arm.moves().survival()))
                .toArray(Register[][]::new);
        survival = new double[block.strategies()][last][block.lanes().count()];

        ceiling = block.newLanes();
        dying = block.newLanes();
    }

    @Override
    public void move(int cycle) {
        for (int strategy = 0; strategy < curves.length && last > 0; strategy++) {
            for (int state = 0; state < last; state++) {
                follow(strategy, state, cycle);
            }
            double[] past = block.members(last).newest(strategy);
            Vectors.copy(dying, past);
            Arrays.fill(ceiling, 1);
            for (int state = last; state >= 0; state--) {
                fill(strategy, state, cycle);
            }
            Vectors.subtract(dying, past, dying);
            counter.charge(counter.oneOffs(strategy, Item.Source.ENTRY, last), dying, Discount.Moment.EVENT);
        }
    }

    private void follow(int strategy, int state, int cycle) {
        double[] curve = survival[strategy][state];
        if (cycle > 1 && block.plan().arms().get(strategy).moves().chained().get(state)) {
            Vectors.multiply(curve, curve, curves[strategy][state].numbers());
        } else {
            Vectors.copy(curve, curves[strategy][state].numbers());
        }
    }

    /** A state holds those between its own curve, the ceiling, and the curve of the state before it, capped at that. */
    private void fill(int strategy, int state, int cycle) {
        double[] members = block.members(state).newest(strategy);
        double[] people = block.tally().people();
        for (int lane = 0; lane < members.length; lane++) {
            double floor = state == 0 ? 0 : survival[strategy][state - 1][lane];
            if (floor > ceiling[lane] + TOUCHING) {
                crossed(strategy, state, cycle, lane);
            }
            floor = Math.min(floor, ceiling[lane]);
            members[lane] = people[lane] * (ceiling[lane] - floor);
            ceiling[lane] = floor;
        }
    }

    private void crossed(int strategy, int state, int cycle, int lane) {
        block.tally().crossed()[lane] = true;
        Ledger ledger = block.ledger();
        List<State> states = block.plan().project().states();
        if (ledger != null) {
            double years = cycle
                    * block.frame()
                            .register(block.plan().timing().cycleLength())
                            .at(lane);
            String arm = block.plan().arms().get(strategy).scope().strategy();
            ledger.warn(Problem.warning(
                    Place.of(Place.Part.STATE, state - 1, states.get(state - 1)).at("curve"),
                    "The curve of " + states.get(state - 1).title() + " lies above that of "
                            + states.get(state).title() + " from cycle " + cycle + " ("
                            + Numbers.brief(Math.round(100 * years) / 100.0) + " years) in strategy "
                            + Named.find(block.plan().project().strategies(), arm)
                                    .map(Named::title)
                                    .orElse(arm)
                            + ", and is capped at it. Check that both curves are plausible that far out."));
        }
    }
}
