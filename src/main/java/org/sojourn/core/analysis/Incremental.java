package org.sojourn.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Nearly;

/**
 * Strategies compared by cost and effect, with dominance and extended dominance.
 *
 * @param entries by strategy, in the project's order
 * @param frontier the positions of the efficient strategies, cheapest first
 */
public record Incremental(List<Entry> entries, List<Integer> frontier) {

    /** Whether a strategy is on the frontier. Of two that are the same, the later counts as dominated. */
    public enum Status implements Keyed {
        FRONTIER,
        DOMINATED,
        EXTENDED
    }

    /** Where a strategy stands, as a reader is told. */
    public enum Standing {
        /** It beats every other. */
        DOMINANT,
        /** The first on the frontier. */
        CHEAPEST,
        /** Further along the frontier, so with an ICER. */
        EFFICIENT,
        /** It has the cost and effect of an earlier one. */
        SAME,
        DOMINATED,
        EXTENDED
    }

    /**
     * One strategy's place.
     *
     * @param step how it compares with the strategy before it on the frontier; empty for the first, and off the frontier
     * @param dominatedBy a strategy that is no dearer and no worse, if it is {@link Status#DOMINATED}; the same one only if none beats it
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
                        .filter(other -> beats(cost[other], effect[other], cost[i], effect[i])
                                || (other < i && isSame(cost[other], effect[other], cost[i], effect[i])))
                        .boxed()
                        .min(Comparator.comparing(other -> isSame(cost[other], effect[other], cost[i], effect[i])))
                        .map(OptionalInt::of)
                        .orElse(OptionalInt.empty()))
                .toList();
        List<Integer> frontier = new ArrayList<>();
        IntStream.range(0, cost.length)
                .filter(i -> dominators.get(i).isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> cost[i]))
                .forEachOrdered(next -> {
                    while (frontier.size() > 1 && lastLiesAbove(frontier, next, cost, effect)) {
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
        return point().best(wtp);
    }

    public Point point() {
        return new Point(
                entries.stream().map(Entry::cost).toList(),
                entries.stream().map(Entry::effect).toList(),
                Optional.empty());
    }

    public Standing standing(int strategy) {
        Entry entry = of(strategy);
        return switch (entry.status()) {
            case EXTENDED -> Standing.EXTENDED;
            case DOMINATED -> beats(of(entry.dominatedBy().orElseThrow()), entry) ? Standing.DOMINATED : Standing.SAME;
            case FRONTIER ->
                entry.step().isPresent()
                        ? Standing.EFFICIENT
                        : entries.stream().allMatch(other -> other.strategy() == strategy || beats(entry, other))
                                ? Standing.DOMINANT
                                : Standing.CHEAPEST;
        };
    }

    /** The entry of the earlier strategy that this one is the {@link Standing#SAME same} as, or else its own. */
    public Entry original(int strategy) {
        return of(
                standing(strategy) == Standing.SAME ? of(strategy).dominatedBy().orElseThrow() : strategy);
    }

    /** As an incremental table lists them. */
    public List<Entry> cheapestFirst() {
        return entries.stream()
                .sorted(Comparator.<Entry>comparingDouble(
                                entry -> original(entry.strategy()).cost())
                        .thenComparing(Entry::status))
                .toList();
    }

    private static boolean beats(Entry one, Entry other) {
        return beats(one.cost(), one.effect(), other.cost(), other.effect());
    }

    /** No dearer, no worse, and not the same. */
    static boolean beats(double cost, double effect, double otherCost, double otherEffect) {
        return difference(cost, otherCost) <= 0
                && difference(effect, otherEffect) >= 0
                && !isSame(cost, effect, otherCost, otherEffect);
    }

    private static boolean isSame(double cost, double effect, double otherCost, double otherEffect) {
        return difference(cost, otherCost) == 0 && difference(effect, otherEffect) == 0;
    }

    /** Whether the frontier's last costs more than the mix of its neighbours that has its effect. */
    private static boolean lastLiesAbove(List<Integer> frontier, int after, double[] cost, double[] effect) {
        int before = frontier.get(frontier.size() - 2);
        int middle = frontier.get(frontier.size() - 1);
        double share = (effect[middle] - effect[before]) / (effect[after] - effect[before]);
        double slope = (cost[after] - cost[before]) / (effect[after] - effect[before]);
        double rounding =
                Nearly.TOLERANCE * (Math.abs(cost[before]) + Math.abs(cost[after]) + slope * Math.abs(effect[middle]));
        return cost[middle] > cost[before] + share * (cost[after] - cost[before]) + rounding;
    }

    /** Of two costs or effects: 0 where they differ only by rounding, or one is 0 and the other what rounding left of it. */
    public static double difference(double a, double b) {
        return (a == 0 || b == 0) && Math.abs(a - b) < Nearly.TOLERANCE ? 0 : Nearly.difference(a, b);
    }
}
