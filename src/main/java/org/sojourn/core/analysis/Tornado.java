package org.sojourn.core.analysis;

import java.util.Comparator;
import java.util.List;

/**
 * A sensitivity analysis read on one measure, for one strategy against another. A strategy against itself is read on
 * its own totals.
 *
 * @param bars widest first
 */
public record Tornado(Question question, Reading base, List<Bar> bars) {

    /** What the bars measure. */
    public enum Measure {
        NET_BENEFIT,
        ICER,
        COST,
        EFFECT
    }

    /** Where a comparison lies on the cost-effectiveness plane. */
    public enum Quadrant {
        DEARER_BETTER,
        CHEAPER_WORSE,
        DOMINANT,
        DOMINATED,
        EQUAL;

        static Quadrant of(double cost, double effect) {
            if (cost == 0 && effect == 0) {
                return EQUAL;
            }
            if (cost <= 0 && effect >= 0) {
                return DOMINANT;
            }
            return cost >= 0 && effect <= 0 ? DOMINATED : effect > 0 ? DEARER_BETTER : CHEAPER_WORSE;
        }

        public boolean hasRatio() {
            return this == DEARER_BETTER || this == CHEAPER_WORSE;
        }
    }

    /** What is asked of the analysis. Strategies go by their positions. */
    public record Question(Measure measure, int strategy, int versus, double wtp) {
        public boolean isAlone() {
            return strategy == versus;
        }
    }

    /** The extra cost and effect in one run. */
    public record Reading(double cost, double effect) {
        public Quadrant quadrant() {
            return Quadrant.of(cost, effect);
        }

        public double netBenefit(double wtp) {
            return wtp * effect - cost;
        }

        /** NaN for an ICER where one strategy dominates. */
        public double value(Question question) {
            return switch (question.measure()) {
                case NET_BENEFIT -> netBenefit(question.wtp());
                case ICER -> quadrant().hasRatio() ? cost / effect : Double.NaN;
                case COST -> cost;
                case EFFECT -> effect;
            };
        }
    }

    /** One parameter, at each end of its range. */
    public record Bar(Dsa.Swing swing, Reading low, Reading high) {}

    public static Tornado of(Dsa dsa, Question question) {
        Tornado unsorted = new Tornado(
                question,
                read(dsa.base(), question),
                dsa.swings().stream()
                        .map(swing -> new Bar(
                                swing,
                                read(swing.low().result(), question),
                                read(swing.high().result(), question)))
                        .toList());
        Comparator<Bar> narrowestFirst = Comparator.comparingDouble(unsorted::width)
                .thenComparingDouble(bar -> Math.abs(
                        bar.high().netBenefit(question.wtp()) - bar.low().netBenefit(question.wtp())));
        return new Tornado(
                question,
                unsorted.base,
                unsorted.bars.stream().sorted(narrowestFirst.reversed()).toList());
    }

    /** Whether this is an ICER that does not mean what the base case's does. */
    public boolean changesQuadrant(Reading reading) {
        return question.measure() == Measure.ICER && reading.quadrant() != base.quadrant();
    }

    /**
     * Where a reading lies on the scale. An ICER leaves its quadrant either through 0 or through infinity, and one that
     * has left stands there. A base case without a ratio stands at 0.
     */
    public double position(Reading reading) {
        double value = reading.value(question);
        if (question.measure() != Measure.ICER) {
            return value;
        }
        if (!changesQuadrant(reading) || reading.quadrant() == Quadrant.EQUAL) {
            return Double.isNaN(value) ? 0 : value;
        }
        if (!base.quadrant().hasRatio()) {
            return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
        }
        boolean improves = reading.netBenefit(base.value(question)) > 0;
        return improves == (base.quadrant() == Quadrant.DEARER_BETTER) ? 0 : Double.POSITIVE_INFINITY;
    }

    /** How much of the scale the two ends and the base case cover; 0 for a parameter that makes no difference. */
    public double width(Bar bar) {
        double middle = position(base);
        double low = position(bar.low());
        double high = position(bar.high());
        double width = Math.max(middle, Math.max(low, high)) - Math.min(middle, Math.min(low, high));
        return width <= 1e-9 * Math.abs(middle) ? 0 : width;
    }

    /** The Monte Carlo standard error of one run's {@link Reading#value}; NaN if it has none. */
    public double errorOf(Point run) {
        int strategy = question.strategy();
        int versus = question.versus();
        boolean alone = question.isAlone();
        Reading reading = read(run, question);
        return run.error(noise -> switch (question.measure()) {
            case NET_BENEFIT ->
                alone
                        ? noise.netBenefitError(strategy, question.wtp())
                        : noise.extraNetBenefitError(strategy, versus, question.wtp());
            case ICER ->
                alone || !reading.quadrant().hasRatio()
                        ? Double.NaN
                        : noise.icerError(strategy, versus, reading.cost(), reading.effect());
            case COST -> alone ? noise.costError(strategy) : noise.extraCostError(strategy, versus);
            case EFFECT -> alone ? noise.effectError(strategy) : noise.extraEffectError(strategy, versus);
        });
    }

    private static Reading read(Point point, Question question) {
        int strategy = question.strategy();
        return question.isAlone()
                ? new Reading(point.cost(strategy), point.effect(strategy))
                : new Reading(
                        Incremental.difference(point.cost(strategy), point.cost(question.versus())),
                        Incremental.difference(point.effect(strategy), point.effect(question.versus())));
    }
}
