package org.sojourn.presentation.survival;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.survival.FitStudy;
import org.sojourn.core.analysis.survival.FitStudy.Candidate;
import org.sojourn.core.fitting.Estimates;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.fitting.FittedKaplanMeier;
import org.sojourn.core.fitting.FittedRegression;
import org.sojourn.core.fitting.FittedSurvival;
import org.sojourn.core.fitting.ProductLimit;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.sampling.Distributions;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.writer.ResultWriter;

/** The numbers by which fits are compared and reported. */
public final class FitTables {

    private FitTables() {}

    /** A fit's coefficients, and a line on its size and quality. */
    public static void write(String name, Fitted fitted, ResultWriter out) {
        if (fitted.estimates().isPresent()) {
            out.table(coefficients("Coefficients of " + name, fitted));
        }
        out.note(name + ": " + summary(fitted));
    }

    /** Round times, in years, that lie within a horizon. */
    public static List<Double> landmarks(double horizon) {
        return horizon >= 10 ? List.of(1.0, 5.0, 10.0) : horizon >= 5 ? List.of(1.0, 2.0, 5.0) : List.of(0.5, 1.0, 2.0);
    }

    /** A row for each candidate, in order, then one for the Kaplan-Meier estimate. */
    public static ResultTable comparison(FitStudy study, Optional<Candidate> chosen, List<Double> landmarks) {
        ResultTable.Builder table = ResultTable.titled(study.candidates().isEmpty() ? "Summary" : "Families")
                .text("Curve")
                .number("AIC")
                .number("BIC")
                .number("Median years")
                .number("Mean years");
        landmarks.forEach(year -> table.number("Year " + Numbers.brief(year)));
        for (Candidate candidate : study.candidates()) {
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(candidate.choice().label()).withDot(FitFigures.ink(candidate.choice())),
                    candidate.estimates().map(found -> criterion(found.aic())).orElse(Cell.of("failed")),
                    candidate.estimates().map(found -> criterion(found.bic())).orElse(Cell.NONE),
                    years(candidate.median(), "never"),
                    years(candidate.mean(), "infinite")));
            landmarks.forEach(year -> cells.add(
                    share(candidate.curve().map(curve -> curve.survival(year)).orElse(Double.NaN))));
            table.row(chosen.filter(candidate::equals).isPresent() ? Cell.allBold(cells) : cells);
        }
        study.observed().ifPresent(seen -> {
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(FitFigures.OBSERVED).withDot(Ink.MUTED),
                    Cell.NONE,
                    Cell.NONE,
                    years(seen.median(), ""),
                    Cell.NONE));
            landmarks.forEach(year -> cells.add(share(seen.survivalAt(year))));
            table.row(cells);
        });
        return table.build();
    }

    /** Each coefficient as it is estimated and drawn, and on the scale on which it is read. */
    public static ResultTable coefficients(String title, Fitted fitted) {
        if (fitted instanceof FittedKaplanMeier curve) {
            return steps(curve);
        }
        Estimates estimates = fitted.estimates().orElseThrow();
        IntFunction<String> plain = i -> fitted instanceof FittedRegression
                ? i == 0 ? "mean" : "difference"
                : estimates.names().get(i);
        return Tabulation.of(title, estimates.names().size())
                .text("Coefficient", i -> name(fitted, i))
                .number("Estimate", estimates::value, Display::number)
                .number("Std. error", estimates::standardError, Display::number)
                .text("Read as", i -> meaningOfExponential(fitted, i).orElse(plain.apply(i)))
                .interval("Value", i -> {
                    DoubleUnaryOperator natural =
                            meaningOfExponential(fitted, i).isPresent() ? Math::exp : value -> value;
                    double value = estimates.value(i);
                    double reach = Distributions.Z_95 * estimates.standardError(i);
                    return Cell.interval(
                            natural.applyAsDouble(value),
                            natural.applyAsDouble(value - reach),
                            natural.applyAsDouble(value + reach),
                            Display::number);
                })
                .build();
    }

    public static ResultTable covariance(Fitted fitted) {
        if (fitted.estimates().isEmpty()) {
            return ResultTable.EMPTY;
        }
        Estimates estimates = fitted.estimates().get();
        int size = estimates.names().size();
        Tabulation<Integer> table =
                Tabulation.of("Covariance of the estimates", size).text("Coefficient", row -> name(fitted, row));
        IntStream.range(0, size)
                .forEach(i -> table.number(name(fitted, i), row -> estimates.covariance(row, i), Display::number));
        return table.lazy();
    }

    /** A line on the size and the quality of a fit. */
    public static String summary(Fitted fitted) {
        StringBuilder words = new StringBuilder(Numbers.count(fitted.rowCount()) + " rows.");
        fitted.estimates()
                .ifPresent(estimates -> words.append(" Log-likelihood " + Display.fixed(estimates.logLikelihood(), 2)
                        + ", AIC " + Display.fixed(estimates.aic(), 1) + ", BIC " + Display.fixed(estimates.bic(), 1)
                        + "."));
        return words
                + fitted.match(
                        curve -> " Time is in " + curve.unit().key() + "."
                                + (curve.form().family() != Family.SPLINE
                                        ? ""
                                        : Arrays.stream(curve.form().basis().knots())
                                                .mapToObj(Numbers::brief)
                                                .collect(Collectors.joining(
                                                        ", ", " The knots, on log time, are ", "."))),
                        curve -> "",
                        regression -> regression.levels().isEmpty()
                                ? ""
                                : " Log-odds are against " + regression.levels().get(0) + ".");
    }

    private static ResultTable steps(FittedKaplanMeier curve) {
        return new Tabulation<>("The Kaplan-Meier estimate", curve.estimate().steps())
                .number("Time, in " + curve.unit().key(), ProductLimit.Step::time, Display::number)
                .number("At risk", ProductLimit.Step::atRisk, Display::number)
                .number("Events", ProductLimit.Step::events, Display::number)
                .interval(
                        "Survival",
                        step -> Cell.interval(
                                step.survival(), step.lower(), step.upper(), value -> Display.fixed(value, 3)))
                .lazy();
    }

    private static String name(Fitted fitted, int index) {
        String name = fitted.estimates().orElseThrow().names().get(index);
        return fitted.isLogged(index) ? "log(" + name + ")" : name;
    }

    /** What e to the power of a coefficient is, where that is how it is read. */
    private static Optional<String> meaningOfExponential(Fitted fitted, int index) {
        boolean isIntercept = index % (1 + fitted.covariates().terms().size()) == 0;
        return fitted.match(
                curve -> meaningInCurve(curve, index),
                curve -> Optional.empty(),
                regression -> regression.levels().isEmpty()
                        ? Optional.empty()
                        : Optional.of(isIntercept ? "odds" : "odds ratio"));
    }

    private static Optional<String> meaningInCurve(FittedSurvival curve, int index) {
        List<String> own = curve.form().coefficients();
        if (index < own.size()) {
            return curve.isLogged(index) ? Optional.of(own.get(index)) : Optional.empty();
        }
        return switch (curve.form().family()) {
            case EXPONENTIAL, WEIBULL_PH, GOMPERTZ -> Optional.of("hazard ratio");
            case WEIBULL, LOGNORMAL, LOGLOGISTIC, GENGAMMA -> Optional.of("time ratio");
            case GAMMA -> Optional.of("1 / time ratio");
            case SPLINE ->
                switch (curve.form().scale()) {
                    case HAZARD -> Optional.of("hazard ratio");
                    case ODDS -> Optional.of("odds ratio");
                    case NORMAL -> Optional.empty();
                };
        };
    }

    private static Cell criterion(double value) {
        return Cell.of(Display.fixed(value, 1), value);
    }

    private static Cell years(double value, String ifInfinite) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? Cell.NONE : Cell.of(ifInfinite);
        }
        return Cell.of(value > 1000 ? "over 1,000" : Display.fixed(value, 2), value);
    }

    private static Cell share(double value) {
        return Double.isNaN(value) ? Cell.NONE : Cell.of(Display.fixed(100 * value, 1) + "%", value);
    }
}
