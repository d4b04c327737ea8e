package org.sojourn.core.analysis.psa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Incremental;

/**
 * The draws that a PSA kept, in their order: what was drawn, and each strategy's discounted cost and effect a person.
 * The arrays are handed out as they are, as there may be millions of values: read them, and change nothing.
 *
 * @param reused the names that come from a table of samples with fewer rows than there are draws, with its rows
 */
@SuppressWarnings("ArrayRecordComponent")
public record Draws(
        int[] numbers, Map<String, double[]> drawn, double[][] cost, double[][] effect, Map<String, Integer> reused) {

    public int count() {
        return numbers.length;
    }

    public int strategies() {
        return cost.length;
    }

    /** The number that a kept draw has among all, from 1. */
    public int number(int index) {
        return numbers[index];
    }

    /** The parameters that were drawn, in the project's order, and then what else was. */
    public List<String> names() {
        return List.copyOf(drawn.keySet());
    }

    public double[] drawn(String name) {
        return Objects.requireNonNull(drawn.get(name), name);
    }

    public double[] cost(int strategy) {
        return cost[strategy];
    }

    public double[] effect(int strategy) {
        return effect[strategy];
    }

    public double[] extraCost(int strategy, int versus) {
        return difference(cost[strategy], cost[versus]);
    }

    public double[] extraEffect(int strategy, int versus) {
        return difference(effect[strategy], effect[versus]);
    }

    public double[] netBenefit(int strategy, double wtp) {
        double[] benefit = new double[count()];
        Arrays.setAll(benefit, i -> wtp * effect[strategy][i] - cost[strategy][i]);
        return benefit;
    }

    public double[] extraNetBenefit(int strategy, int versus, double wtp) {
        return difference(netBenefit(strategy, wtp), netBenefit(versus, wtp));
    }

    /** How many distinct samples of these names there are: fewer than the draws where a table's rows are used again. */
    public int distinct(List<String> names) {
        return names.stream()
                .mapToInt(name -> reused.getOrDefault(name, count()))
                .reduce(count(), Math::min);
    }

    /** The first so many draws. */
    public Draws first(int count) {
        return count >= count()
                ? this
                : changed(Arrays.copyOf(numbers, count), column -> Arrays.copyOf(column, count), reused);
    }

    /**
     * With one draw for each distinct sample of these names, as a regression on them would take repeats for evidence. Draws
     * that agree in all the names are averaged; of draws that agree in only some, the first is kept.
     */
    public Draws distinctIn(List<String> names) {
        int rows = distinct(names);
        if (rows == count()) {
            return this;
        }
        boolean averaged = names.stream().allMatch(name -> reused.getOrDefault(name, 0) == rows);
        List<int[]> groups = byRow(rows);
        return changed(
                groups.stream().mapToInt(group -> numbers[group[0]]).toArray(),
                column -> groups.stream()
                        .mapToDouble(group -> averaged
                                ? Summary.mean(Arrays.stream(group)
                                        .mapToDouble(i -> column[i])
                                        .toArray())
                                : column[group[0]])
                        .toArray(),
                Map.of());
    }

    /**
     * For the mean of a value of each draw: how many independent draws the first so many are worth. That is their number
     * over the design effect (Kish 1965), in which each pair of draws that share a table's row counts by their correlation.
     */
    public IntToDoubleFunction effectiveCount(IntToDoubleFunction value) {
        if (reused.isEmpty()) {
            return count -> count;
        }
        double[] values = IntStream.range(0, count()).mapToDouble(value).toArray();
        double mean = Summary.mean(values);
        double variance = Summary.squaresAround(mean, values) / count();
        List<IntToDoubleFunction> shared = new ArrayList<>();
        for (int rows : new TreeSet<>(reused.values())) {
            List<int[]> groups = byRow(rows);
            double products = -variance * count();
            double pairs = 0;
            for (int[] group : groups) {
                products += Math.pow(
                        Arrays.stream(group).mapToDouble(i -> values[i] - mean).sum(), 2);
                pairs += group.length * (group.length - 1.0);
            }
            double correlation = products > 0 && pairs > 0 ? Math.min(1, products / pairs / variance) : 0;
            int size = groups.size();
            shared.add(count -> {
                int passes = count / size;
                return correlation * passes * (size * (passes - 1.0) + 2 * (count % size)) / count;
            });
        }
        return count -> count
                / (1
                        + shared.stream()
                                .mapToDouble(table -> table.applyAsDouble(count))
                                .sum());
    }

    /** Of the mean of these values, one a draw. */
    public double standardError(double[] values) {
        return Math.sqrt(Summary.squaresAround(Summary.mean(values), values)
                / (count() - 1)
                / effectiveCount(i -> values[i]).applyAsDouble(count()));
    }

    /** The positions of the draws that took each row of a table. */
    private List<int[]> byRow(int rows) {
        Map<Integer, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int i = 0; i < count(); i++) {
            groups.computeIfAbsent(numbers[i] % rows, row -> IntStream.builder())
                    .add(i);
        }
        return groups.values().stream().map(group -> group.build().toArray()).toList();
    }

    private Draws changed(int[] kept, UnaryOperator<double[]> change, Map<String, Integer> stillReused) {
        Map<String, double[]> columns = new LinkedHashMap<>(drawn);
        columns.replaceAll((name, column) -> change.apply(column));
        return new Draws(
                kept,
                columns,
                Arrays.stream(cost).map(change).toArray(double[][]::new),
                Arrays.stream(effect).map(change).toArray(double[][]::new),
                stillReused);
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, i -> Incremental.difference(a[i], b[i]));
        return difference;
    }
}
