package org.sojourn.core.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.engine.plan.Plan;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Lanes;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Problem;

/** Deals parameter sets and population rows into lanes that an engine can run side by side. */
final class Batches {
    /** How many lanes are sorted by their number of cycles at a time. */
    private static final int SORTED_AT_ONCE = 8192;

    private final Plan plan;
    private final ParameterSets sets;
    private final IntUnaryOperator width;
    private final BiConsumer<Lanes.Lane, List<Problem>> failed;
    private final int variedNames;
    private final int slots;

    /** A lane whose horizon or cycle length is impossible goes to {@code failed}, and into no batch. */
    Batches(Plan plan, ParameterSets sets, IntUnaryOperator width, BiConsumer<Lanes.Lane, List<Problem>> failed) {
        this.plan = plan;
        this.sets = sets;
        this.width = width;
        this.failed = failed;
        variedNames = plan.variation().names().size();
        slots = variedNames + plan.population().columns().size();
    }

    /** Each set meets its rows in their order, whatever the other sets are, so its sums have the same bits in any company. */
    void forEach(Consumer<List<Lanes>> stretch) {
        int rows = plan.population().count();
        int rowsAtOnce = Math.max(1, SORTED_AT_ONCE / sets.count());
        for (int first = 0; first < rows; first += rowsAtOnce) {
            stretch.accept(of(first, Math.min(rows, first + rowsAtOnce)));
        }
    }

    List<Lanes> of(int firstRow, int endRow) {
        Map<Integer, List<Lanes.Lane>> byCycles = new LinkedHashMap<>();
        boolean variesWithSet =
                plan.timing().variesWithSet() && plan.variation().kind() != Variation.Kind.DRAWS;
        for (int row = firstRow; row < endRow; row++) {
            List<Lanes.Lane> alike = null;
            for (int set = 0; set < sets.count(); set++) {
                Lanes.Lane lane = new Lanes.Lane(
                        set, row, sets.draw(set), plan.population().weight(row));
                if (alike == null || variesWithSet) {
                    OptionalInt cycles = cycles(lane);
                    alike = cycles.isPresent()
                            ? byCycles.computeIfAbsent(cycles.getAsInt(), count -> new ArrayList<>())
                            : null;
                }
                if (alike != null) {
                    alike.add(lane);
                }
            }
        }
        List<Lanes> batches = new ArrayList<>();
        byCycles.forEach((cycles, lanes) -> {
            int most = width.applyAsInt(cycles);
            for (int first = 0; first < lanes.size(); first += most) {
                batches.add(batch(lanes.subList(first, Math.min(lanes.size(), first + most)), cycles));
            }
        });
        return batches;
    }

    private OptionalInt cycles(Lanes.Lane lane) {
        if (plan.project().type() == ModelType.TREE) {
            return OptionalInt.of(0);
        }
        List<Problem> faults = new ArrayList<>();
        String where = describe(lane);
        OptionalInt cycles = plan.timing()
                .cycles(
                        batch(List.of(lane), 0).probe(0, 1, 1),
                        where.isEmpty() ? "" : " Found in " + where + ".",
                        faults::add);
        if (cycles.isEmpty()) {
            failed.accept(lane, faults);
        }
        return cycles;
    }

    private Lanes batch(List<Lanes.Lane> lanes, int cycles) {
        double[][] inputs = new double[slots][lanes.size()];
        for (int i = 0; i < lanes.size(); i++) {
            Lanes.Lane lane = lanes.get(i);
            for (int slot = 0; slot < slots; slot++) {
                inputs[slot][i] = slot < variedNames
                        ? sets.value(slot, lane.set())
                        : plan.population().value(slot - variedNames, lane.row());
            }
        }
        return new Lanes(lanes, inputs, cycles, this::describe);
    }

    private String describe(Lanes.Lane lane) {
        return Stream.of(sets.describe(lane.set()), plan.population().describe(lane.row()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
