package org.sojourn.core.engine;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sojourn.core.engine.run.Breakdown;

/**
 * All that a base case's run found.
 *
 * @param overall one entry, for the whole population
 * @param groups the names of the population's groups; none without a population
 * @param byGroup an entry a group
 * @param byRow an entry for each population row that has any weight
 * @param breakdowns by strategy
 * @param parameters those that are numbers, in cycle 1 of the first strategy and population row
 * @param cycleLength in years
 * @param horizon in years, as given: a cohort runs on to the end of the cycle that it falls in
 */
public record Details(
        Totals overall,
        List<String> groups,
        Totals byGroup,
        Totals byRow,
        List<Breakdown> breakdowns,
        Map<String, Double> parameters,
        int cycles,
        double cycleLength,
        double horizon) {

    /** A copy for each batch of simulated patients, whose breakdowns are that batch's {@link Breakdown#deviations}. */
    public List<Details> deviations() {
        return IntStream.range(0, breakdowns.get(0).deviations().size())
                .mapToObj(batch -> new Details(
                        overall,
                        groups,
                        byGroup,
                        byRow,
                        breakdowns.stream()
                                .map(all -> all.deviations().get(batch))
                                .toList(),
                        parameters,
                        cycles,
                        cycleLength,
                        horizon))
                .toList();
    }
}
