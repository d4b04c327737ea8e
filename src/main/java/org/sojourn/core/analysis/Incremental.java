package org.sojourn.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sojourn.core.model.Keyed;

/**
 * Strategies compared by cost and effect, with dominance and extended dominance.
 *
 * @param entries by strategy, in the project's order
 * @param frontier the positions of the efficient strategies, cheapest first
 */
public record Incremental(List<Entry> entries, List<Integer> frontier) {
    /** Numbers this close, relative to their size, differ only by rounding. */
    public static final double ROUNDING = 1e-12;

    /** Where a strategy stands. */
    public enum Status implements Keyed {
        FRONTIER,
        DOMINATED,
        EXTENDED
    }

    /**
     * One strategy's place.
     *
     * @param step how it compares with the strategy before it on the frontier; empty for the first, and off the frontier
     * @param dominatedBy a strategy that is no dearer and no worse, if it is {@link Status#DOMINATED}
     */
    public record Entry(
            int strategy, double cost, double effect, Status status, Optional<Step> step, OptionalInt dominatedBy) {
        public double netMonetaryBenefit(double wtp) {
            return wtp * effect - cost;
        }

        /** In units of effect; not a number at a willingness to pay of 0. */
        public double netHealthBenefit(double wtp) {
            return wtp == 0 ? Double.NaN : effect - cost / wtp;
        }
    }

    /** What a strategy on the frontier adds to the one before it. */
    public record Step(int versus, double extraCost, double extraEffect) {
        public double icer() {
            return extraCost / extraEffect;
        }
    }

    /** The arrays are by strategy. */
    public static Incremental of(double[] cost, double[] effect) {
        List<OptionalInt> dominators = IntStream.range(0, cost.length)
                .mapToObj(i -> IntStream.range(0, cost.length)
                        .filter(other -> dominates(other, i, cost, effect))
                        .findFirst())
                .toList();
        List<Integer> frontier = new ArrayList<>();
        IntStream.range(0, cost.length)
                .filter(i -> dominators.get(i).isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> cost[i]))
                .forEachOrdered(next -> {
                    while (frontier.size() > 1
                            && liesAbove(
                                    frontier.get(frontier.size() - 2),
                                    frontier.get(frontier.size() - 1),
                                    next,
                                    cost,
                                    effect)) {
                        frontier.remove(frontier.size() - 1);
                    }
                    frontier.add(next);
                });
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < cost.length; i++) {
            int rank = frontier.indexOf(i);
            int before = rank > 0 ? frontier.get(rank - 1) : -1;
            Optional<Step> step = before < 0
                    ? Optional.empty()
                    : Optional.of(new Step(before, cost[i] - cost[before], effect[i] - effect[before]));
            entries.add(new Entry(
                    i,
                    cost[i],
                    effect[i],
                    rank >= 0 ? Status.FRONTIER : dominators.get(i).isPresent() ? Status.DOMINATED : Status.EXTENDED,
                    step,
                    dominators.get(i)));
        }
        return new Incremental(List.copyOf(entries), List.copyOf(frontier));
    }

    public Entry of(int strategy) {
        return entries.get(strategy);
    }

    /** As {@link Point#best}. */
    public int best(double wtp) {
        return new Point(
                        entries.stream().map(Entry::cost).toList(),
                        entries.stream().map(Entry::effect).toList(),
                        Optional.empty())
                .best(wtp);
    }

    /** As an incremental table lists them. */
    public List<Entry> cheapestFirst() {
        return entries.stream()
                .sorted(Comparator.comparingDouble(Entry::cost).thenComparing(Entry::status))
                .toList();
    }

    private static boolean dominates(int one, int other, double[] cost, double[] effect) {
        double dearer = difference(cost[one], cost[other]);
        double better = difference(effect[one], effect[other]);
        return dearer <= 0 && better >= 0 && (dearer < 0 || better > 0 || one < other);
    }

    /** Whether the middle one costs more than the mix of its neighbours that has its effect. */
    private static boolean liesAbove(int before, int middle, int after, double[] cost, double[] effect) {
        double share = (effect[middle] - effect[before]) / (effect[after] - effect[before]);
        double slope = (cost[after] - cost[before]) / (effect[after] - effect[before]);
        double rounding =
                ROUNDING * (Math.abs(cost[before]) + Math.abs(cost[after]) + slope * Math.abs(effect[middle]));
        return cost[middle] > cost[before] + share * (cost[after] - cost[before]) + rounding;
    }

    /** 0 where they differ only by rounding. */
    static double difference(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b)) ? 0 : a - b;
    }
}
