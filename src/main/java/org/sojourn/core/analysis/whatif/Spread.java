package org.sojourn.core.analysis.whatif;

import java.util.List;

/** A figure's distribution over a population: its values from the lowest up, each with its share of the people. */
public record Spread(List<Step> steps) {
    /** The shares add up to 1. */
    public record Step(double value, double share) {}

    public double mean() {
        return steps.stream().mapToDouble(step -> step.share() * step.value()).sum();
    }

    /** Of the population itself, not of a sample from it. */
    public double standardDeviation() {
        double mean = mean();
        return Math.sqrt(steps.stream()
                .mapToDouble(step -> step.share() * (step.value() - mean) * (step.value() - mean))
                .sum());
    }

    /** The lowest value that at least this share of the people are at or below. */
    public double quantile(double share) {
        double sum = 0;
        for (Step step : steps) {
            sum += step.share();
            if (share < 1 && sum >= share - 1e-12) {
                return step.value();
            }
        }
        return steps.get(steps.size() - 1).value();
    }

    public double shareAboveZero() {
        return Math.min(
                1,
                steps.stream()
                        .filter(step -> step.value() > 0)
                        .mapToDouble(Step::share)
                        .sum());
    }
}
