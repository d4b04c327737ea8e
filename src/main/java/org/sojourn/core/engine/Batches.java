package org.sojourn.core.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Problem;

/**
 * Groups pairs of a parameter set and a population row, called lanes, into batches that an engine can run side by side.
 */
final class Batches implements Lanes.Origin {
    /** How many lanes are sorted by their number of cycles at a time. */
    private static final int SORTED_AT_ONCE = 8192;

    /** The lanes of all sets for the rows from {@code firstRow} to before {@code endRow}. */
    record RowRange(int firstRow, int endRow, List<Lanes> batches) {}

    /** Lanes with one number of cycles, as they are found. */
    private static final class Pile {
        int[] sets = {};
        int[] rows = {};
        int count;

        void add(int firstSet, int length, int row) {
            if (count + length > sets.length) {
                sets = Arrays.copyOf(sets, Math.max(2 * count, count + length));
                rows = Arrays.copyOf(rows, sets.length);
            }
            for (int i = 0; i < length; i++) {
                sets[count + i] = firstSet + i;
                rows[count + i] = row;
            }
            count += length;
        }
    }

    private final Plan plan;
    private final ParameterSets sets;
    private final IntUnaryOperator width;
    private final ObjIntConsumer<List<Problem>> failed;

    /** A set whose horizon or cycle length is impossible for some row goes to {@code failed}, and that lane into no batch. */
    Batches(Plan plan, ParameterSets sets, IntUnaryOperator width, ObjIntConsumer<List<Problem>> failed) {
        this.plan = plan;
        this.sets = sets;
        this.width = width;
        this.failed = failed;
    }

    /** In the order of the rows. */
    void forEach(Consumer<RowRange> taker) {
        int rows = plan.population().count();
        int rowsAtOnce = Math.max(1, SORTED_AT_ONCE / sets.count());
        for (int first = 0; first < rows; first += rowsAtOnce) {
            taker.accept(of(first, Math.min(rows, first + rowsAtOnce)));
        }
    }

    RowRange of(int firstRow, int endRow) {
        Map<Integer, Pile> byCycles = new LinkedHashMap<>();
        boolean variesWithSet =
                plan.timing().variesWithSet() && plan.variation().kind() != Variation.Kind.DRAWS;
        int alike = variesWithSet ? 1 : sets.count();
        for (int row = firstRow; row < endRow; row++) {
            for (int set = 0; set < sets.count(); set += alike) {
                List<Problem> faults = new ArrayList<>();
                OptionalInt cycles = cycles(set, row, faults);
                if (cycles.isPresent()) {
                    byCycles.computeIfAbsent(cycles.getAsInt(), count -> new Pile())
                            .add(set, alike, row);
                }
                for (int each = set; cycles.isEmpty() && each < set + alike; each++) {
                    failed.accept(faults, each);
                }
            }
        }
        List<Lanes> batches = new ArrayList<>();
        byCycles.forEach((cycles, pile) -> {
            int most = width.applyAsInt(cycles);
            for (int first = 0; first < pile.count; first += most) {
                int end = Math.min(pile.count, first + most);
                batches.add(batch(
                        Arrays.copyOfRange(pile.sets, first, end), Arrays.copyOfRange(pile.rows, first, end), cycles));
            }
        });
        return new RowRange(firstRow, endRow, batches);
    }

    private OptionalInt cycles(int set, int row, List<Problem> faults) {
        if (plan.project().type() == ModelType.TREE) {
            return OptionalInt.of(0);
        }
        if (plan.timing().plainCycles().isPresent()) {
            return plan.timing().plainCycles();
        }
        String where = describe(set, row);
        return plan.timing()
                .cycles(
                        batch(new int[] {set}, new int[] {row}, 0).probe(0, 1, 1),
                        where.isEmpty() ? "" : " Found in " + where + ".",
                        faults::add);
    }

    private Lanes batch(int[] ofSets, int[] ofRows, int cycles) {
        int varied = plan.variation().names().size();
        PopulationRows population = plan.population();
        double[][] inputs = new double[varied + population.columns().size()][];
        for (int slot = 0; slot < varied; slot++) {
            inputs[slot] = sets.values(slot, ofSets);
        }
        for (int slot = varied; slot < inputs.length; slot++) {
            inputs[slot] = new double[ofRows.length];
            for (int lane = 0; lane < ofRows.length; lane++) {
                inputs[slot][lane] = population.value(slot - varied, ofRows[lane]);
            }
        }
        return new Lanes(this, ofSets, ofRows, inputs, cycles);
    }

    @Override
    public long draw(int set) {
        return sets.draw(set);
    }

    @Override
    public double weight(int row) {
        return plan.population().weight(row);
    }

    @Override
    public String describe(int set, int row) {
        String ofSet = sets.describe(set);
        String ofRow = plan.population().describe(row);
        return ofSet.isEmpty() || ofRow.isEmpty() ? ofSet + ofRow : ofSet + ", " + ofRow;
    }
}
