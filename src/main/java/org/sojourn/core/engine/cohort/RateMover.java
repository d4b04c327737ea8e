package org.sojourn.core.engine.cohort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Arm;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.graph.Vectors;

/** Moves people by the matrix exponential of the rates, which is worked out again only when and where they change. */
final class RateMover implements Mover {
    /** One strategy's matrices, with a value a lane where its rates have. */
    private static final class Matrices {
        final List<Passage> passages;
        final Register[] rates;
        final boolean changes;
        final double[][][] probabilities;
        final double[][][] years;

        Matrices(List<Passage> passages, Register[] rates, boolean changes, int states, int lanes) {
            this.rates = rates;
            this.passages = passages;
            this.changes = changes;
            probabilities = new double[states][states][lanes];
            years = passages.stream().anyMatch(Passage::isCounted)
                    ? new double[states][states][lanes]
                    : new double[0][][];
        }
    }

    private final CohortState block;
    private final int states;
    private final Intensities intensities;
    private final Register cycleLength;
    private final List<Matrices> byStrategy = new ArrayList<>();
    private final double[][] after;
    private final double[] taking;

    RateMover(CohortState block, Counter counter) {
        this.block = block;
        states = block.plan().stateCount();
        intensities = new Intensities(states);
        cycleLength = block.frame().register(block.plan().timing().cycleLength());
        after = new double[states][block.lanes().count()];
        taking = block.newLanes();
        for (Arm arm : block.plan().arms()) {
            int strategy = byStrategy.size();
            List<Passage> passages = block.plan().layout().edges().stream()
                    .map(edge -> new Passage(block, counter, strategy, edge))
                    .toList();
            Register[] rates = block.frame().registersOf(arm.moves().byTransition());
            int lanes = Stream.of(rates).mapToInt(Register::lanes).reduce(cycleLength.lanes(), Math::max);
            byStrategy.add(new Matrices(
                    passages,
                    rates,
                    arm.moves().byTransition().stream().anyMatch(rate -> rate.variesWith(Varies.CYCLE)),
                    states,
                    lanes));
        }
    }

    @Override
    public void move(int cycle) {
        for (int strategy = 0; strategy < byStrategy.size(); strategy++) {
            Matrices matrices = byStrategy.get(strategy);
            if (cycle == 1 || matrices.changes) {
                solve(matrices);
            }
            if (matrices.years.length > 0) {
                multiply(strategy, matrices.years);
                for (Passage passage : matrices.passages) {
                    Vectors.multiply(
                            taking, after[passage.edge.from()], matrices.rates[passage.edge.index()].numbers());
                    passage.count(taking, cycle);
                }
            }
            multiply(strategy, matrices.probabilities);
            for (int state = 0; state < states; state++) {
                Vectors.copy(block.members(state).newest(strategy), after[state]);
            }
        }
    }

    private void solve(Matrices matrices) {
        for (int i = 0; i < matrices.probabilities[0][0].length; i++) {
            int lane = i;

            intensities.solve(
                    block.plan().layout().edges(), edge -> matrices.rates[edge.index()].at(lane), cycleLength.at(lane));
            for (int from = 0; from < states; from++) {
                for (int to = 0; to < states; to++) {
                    matrices.probabilities[from][to][lane] = intensities.probability(from, to);
                    if (matrices.years.length > 0) {
                        matrices.years[from][to][lane] = intensities.years(from, to);
                    }
                }
            }
        }
    }

    private void multiply(int strategy, double[][][] matrix) {
        for (double[] sum : after) {
            Arrays.fill(sum, 0);
        }
        for (int from = 0; from < states; from++) {
            double[] people = block.members(from).newest(strategy);
            for (int to = 0; to < states; to++) {
                Vectors.addProduct(after[to], people, matrix[from][to]);
            }
        }
    }
}
