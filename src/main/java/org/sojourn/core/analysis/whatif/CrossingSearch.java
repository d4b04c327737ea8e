package org.sojourn.core.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.Sweep;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;

/**
 * Closes in on each change of the best strategy by cutting its bracket into parts, a block at a time. Following the
 * best strategy, not the sign of one difference, also finds a third one that is best only within the bracket.
 */
final class CrossingSearch {
    /** Enough to halve the widest of ranges down to 1. */
    private static final int MOST_ROUNDS = 1100;

    private final Model model;
    private final Range range;
    private final double wtp;
    private final boolean simulated;
    private final NavigableMap<Double, Checked<Point>> known = new TreeMap<>();

    /** The model varies the range's parameter alone. */
    CrossingSearch(Model model, Range range) {
        this.model = model;
        this.range = range;
        wtp = model.project().settings().wtp();
        simulated = model.project().type().isSimulated();
    }

    List<Checked<Point>> resultsAt(double[] values, Work work) {
        List<Checked<Point>> results = Sweep.run(
                model,
                1,
                values.length,
                (name, set) -> values[set],
                set -> "the run with " + range.describe(values[set]),
                work);
        for (int i = 0; i < values.length; i++) {
            known.put(values[i], results.get(i));
        }
        return results;
    }

    /** After {@link #resultsAt} so many evenly spaced values. */
    List<Crossing> crossings(int points, Work work) {
        // A simulation is too slow, and too noisy, to be worth more digits.
        int parts = simulated ? 2 : 16;
        int rounds = simulated ? 7 : 8;
        List<double[]> brackets = brackets();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<double[]> open = round < rounds
                    ? brackets
                    : brackets.stream().filter(this::isWide).toList();
            if (open.isEmpty()) {
                break;
            }
            resultsAt(
                    open.stream()
                            .flatMapToDouble(ends -> IntStream.range(1, parts)
                                    .mapToDouble(i -> ends[0] + (ends[1] - ends[0]) / parts * i))
                            .toArray(),
                    work);
            brackets = brackets();
            // Strategies that keep taking turns, as in noise, would multiply the work at each round.
            if (brackets.size() > points) {
                break;
            }
        }
        List<Crossing> crossings = new ArrayList<>();
        for (double[] ends : brackets) {
            crossings.add(crossing(ends[0], ends[1], work));
        }
        return List.copyOf(crossings);
    }

    /** Relative to the threshold, which may be far smaller than the range, with an absolute floor for a threshold at 0. */
    private boolean isWide(double[] ends) {
        double precision = simulated ? 0.01 : 1e-8;
        return ends[1] - ends[0] > precision * Math.max(precision, Math.abs(ends[0]));
    }

    /** Neighbours, among the values that the model runs with, that have different best strategies. */
    private List<double[]> brackets() {
        List<Double> values = known.entrySet().stream()
                .filter(entry -> !entry.getValue().failed())
                .map(Map.Entry::getKey)
                .toList();
        return IntStream.range(1, values.size())
                .filter(i -> bestAt(values.get(i - 1)) != bestAt(values.get(i)))
                .mapToObj(i -> new double[] {values.get(i - 1), values.get(i)})
                .toList();
    }

    private Crossing crossing(double low, double high, Work work) {
        int below = bestAt(low);
        int above = bestAt(high);
        double leadAtLow = lead(pointAt(low), below, above);
        double leadAtHigh = lead(pointAt(high), below, above);
        double share = leadAtLow > leadAtHigh ? Math.max(0, Math.min(1, leadAtLow / (leadAtLow - leadAtHigh))) : 0;
        double value = low + share * (high - low);
        Point result = resultsAt(new double[] {value}, work).get(0).value().orElse(pointAt(low));
        double size =
                Math.abs(result.cost(below)) + Math.abs(wtp * result.effect(below)) + Math.abs(result.cost(above));
        // Across a jump, closing in brings the two no nearer.
        double gap = Math.abs(lead(result, below, above));
        boolean jumps = gap > 1e-9 * size && gap > Math.min(Math.abs(leadAtLow), Math.abs(leadAtHigh)) / 2;
        return new Crossing(value, below, above, result, !simulated && jumps);
    }

    private double lead(Point point, int strategy, int over) {
        return point.netBenefit(strategy, wtp) - point.netBenefit(over, wtp);
    }

    private int bestAt(double value) {
        return pointAt(value).best(wtp);
    }

    private Point pointAt(double value) {
        return Objects.requireNonNull(known.get(value)).orElseThrow();
    }
}
