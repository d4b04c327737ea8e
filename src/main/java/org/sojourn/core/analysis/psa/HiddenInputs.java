package org.sojourn.core.analysis.psa;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.sampling.Copula;
import org.sojourn.core.sampling.FitSource;
import org.sojourn.core.sampling.Independent;
import org.sojourn.core.sampling.Resample;
import org.sojourn.core.sampling.Source;

/**
 * Warns where a parameter's draw overrides something that its value depends on: another drawn parameter, a population's
 * column, time or the strategy. A draw is one number, worked out from base values.
 */
final class HiddenInputs {
    private static final String ADVICE = " Put the distribution on a fixed parameter that it uses.";

    private HiddenInputs() {}

    static void warn(BaseValues base, List<Source> sources, Problems problems) {
        ResolvedModel resolved = base.resolved();
        Set<String> columns = PopulationRows.overriddenIn(resolved.project());
        Set<String> drawn = new HashSet<>();
        for (Source source : sources) {
            drawn.addAll(
                    source instanceof FitSource fitted
                            ? List.of(fitted.fit().name())
                            : source instanceof Resample resample
                                    ? List.of(resample.fit().name())
                                    : source.names());
        }
        for (Source source : sources) {
            boolean own = source instanceof Independent || source instanceof Copula;
            List<String> together = own ? List.of() : source.names();
            for (String name : source.names()) {
                Parameter parameter = resolved.parameter(name).orElse(null);
                if (parameter != null && !columns.contains(name)) {
                    hidden(base, parameter, own, columns, other -> drawn.contains(other) && !together.contains(other))
                            .map(message ->
                                    Problem.warning(resolved.placeOf(name).at("distribution"), message))
                            .ifPresent(warning ->
                                    problems.add(own ? warning.mendedBy(Trap.DISTRIBUTION_HIDES_INPUTS) : warning));
                }
            }
        }
    }

    private static Optional<String> hidden(
            BaseValues base, Parameter parameter, boolean own, Set<String> columns, Predicate<String> isDrawn) {
        String name = parameter.name();
        String byRow = behind(base, parameter.value(), columns::contains);
        if (!byRow.isEmpty()) {
            return Optional.of("The value of " + name + " differs between population rows, through " + byRow
                    + ", but a draw is the same for all." + ADVICE);
        }
        if (base.changes(name)) {
            return Optional.of("The value of " + name
                    + " changes with time or strategy, but a draw is one number for all." + ADVICE);
        }
        String ignored = own ? behind(base, parameter.distribution(), columns::contains) : "";
        if (!ignored.isEmpty()) {
            return Optional.of(
                    "The distribution of " + name + " ignores the population's column " + ignored
                            + ": it takes the value on the Parameters page for every row. Use the column in the value, and draw a fixed parameter that scales it.");
        }
        String draws = behind(base, parameter.value(), isDrawn);
        return draws.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The value of " + name + " uses " + draws + ", but " + name
                                + " is drawn itself, so the draws of " + draws
                                + " do not reach it. Stop drawing it, or multiply its value by a drawn parameter whose mean is 1.");
    }

    private static String behind(BaseValues base, Formula formula, Predicate<String> wanted) {
        return base.resolved().namesBehind(List.of(formula)).stream()
                .filter(wanted)
                .collect(Collectors.joining(", "));
    }
}
