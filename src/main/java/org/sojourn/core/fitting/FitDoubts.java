package org.sojourn.core.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;

/** The reasons not to trust a fit that has been made. */
final class FitDoubts {
    private static final int MOST_GROUPS = 6;

    /** The largest standard errors that still say something. At this one, Q's interval takes in all the usual shapes. */
    private static final double OF_Q = 2;

    /** Of the log of a shape: a factor of 7 each way. */
    private static final double OF_SHAPE = 1;

    /** Of a log ratio between groups, or across two standard deviations of a covariate: a factor of 350 each way. */
    private static final double OF_EFFECT = 3;

    private FitDoubts() {}

    static void warn(Fitted fitted, TableReader reader, Place fit, Problems problems) {
        Estimates estimates = fitted.estimates().orElseThrow();
        // A linear fit's coefficients are in the response's own unit, in which no error is too large as such.
        List<String> equations = fitted instanceof FittedRegression regression
                ? regression.levels().stream().skip(1).map(level -> level + ":").toList()
                : List.of("");
        for (Covariate covariate : fitted.covariates().list()) {
            double spread = 1;
            if (!covariate.isText()) {
                double[] values = reader.numbers("covariates", covariate.column());
                spread = 2 * Math.sqrt(StatUtils.populationVariance(values));
                warnOfGroups(covariate.column(), values, fit, problems);
            }
            for (String equation : equations) {
                for (String term : covariate.terms()) {
                    unsettled(
                                    estimates,
                                    estimates.names().indexOf(equation + term),
                                    equation + term,
                                    OF_EFFECT / spread)
                            .ifPresent(
                                    doubt -> problems.warning(
                                            fit.at("covariates"),
                                            doubt
                                                    + " Merge small groups, or leave out a covariate that nearly repeats another."));
                }
            }
        }
        if (fitted instanceof FittedSurvival curve) {
            // The location is left out, as its error depends on the unit of time and on where the covariates are 0.
            List<String> names = curve.form().coefficients();
            IntStream.range(0, names.size())
                    .filter(i -> !names.get(i).equals(curve.form().family().location()))
                    .mapToObj(i -> curve.isLogged(i)
                            ? unsettled(estimates, i, "log(" + names.get(i) + ")", OF_SHAPE)
                            : names.get(i).equals("Q") ? unsettled(estimates, i, "Q", OF_Q) : Optional.<String>empty())
                    .flatMap(Optional::stream)
                    .reduce((first, last) -> last)
                    .ifPresent(doubt -> problems.trap(
                            Trap.UNSETTLED_SHAPE, fit.at("distribution"), doubt + " Choose a simpler distribution."));
        }
    }

    /** With two values, a slope and a pair of groups are the same fit. */
    private static void warnOfGroups(String column, double[] values, Place fit, Problems problems) {
        double[] few =
                Arrays.stream(values).distinct().limit(MOST_GROUPS + 1).sorted().toArray();
        if (few.length > 2
                && few.length <= MOST_GROUPS
                && values.length >= 2 * few.length
                && Arrays.stream(few).allMatch(value -> value == Math.rint(value))) {
            problems.trap(
                    Trap.NUMBERED_GROUPS,
                    fit.at("covariates", column),
                    "The covariate " + column + " has only the values "
                            + Arrays.stream(few).mapToObj(Numbers::brief).collect(Collectors.joining(", "))
                            + ", and is fitted as a number, with one slope through them all. If they are groups, such as arms, write them as texts.");
        }
    }

    private static Optional<String> unsettled(Estimates estimates, int index, String name, double most) {
        return estimates.standardError(index) > most
                ? Optional.of("The data do not settle " + name + ": it is "
                        + Numbers.brief(estimates.value(index), 3) + " with a standard error of "
                        + Numbers.brief(estimates.standardError(index), 3)
                        + ". What a PSA draws can lie far from the fit, and its means far from the base case.")
                : Optional.empty();
    }
}
