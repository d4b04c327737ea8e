package org.sojourn.ui.pages.parameters;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.sampling.Distributions;
import org.sojourn.ui.controls.formula.Evaluator;
import org.sojourn.ui.controls.formula.LiveValues;
import org.sojourn.ui.workspace.Workspace;

/** Gives many parameters a range at once. The values that it needs are worked out in the background. */
public final class Ranges {

    private record Range(Formula low, Formula high) {}

    private final Workspace workspace;
    private final LiveValues.Asker asker;

    public Ranges(Workspace workspace) {
        this.workspace = workspace;
        this.asker = LiveValues.asker(workspace);
    }

    /** Among several, those worked out from other parameters are passed over: they follow the ranges of those. */
    public void byPercent(List<Integer> parameters, double percent) {
        set(
                parameters,
                "a fixed value of their own other than 0",
                (evaluator, parameter) -> parameters.size() > 1
                                && !Lexer.valueNames(parameter.value().text()).isEmpty()
                        ? Optional.empty()
                        : around(evaluator, parameter, percent));
    }

    /** The 95% interval of each one's distribution. */
    public void fromDistributions(List<Integer> parameters) {
        set(parameters, "a distribution of their own", Ranges::interval);
    }

    public void clear(List<Integer> parameters) {
        Map<Integer, Range> blank = new HashMap<>();
        parameters.forEach(index -> blank.put(index, new Range(Formula.NONE, Formula.NONE)));
        workspace.edit("Clear ranges", project -> with(project, blank));
    }

    private void set(List<Integer> parameters, String needed, BiFunction<Evaluator, Parameter, Optional<Range>> rule) {
        Project asked = workspace.project();
        asker.ask(
                evaluator -> {
                    Map<Integer, Range> ranges = new HashMap<>();
                    parameters.forEach(
                            index -> rule.apply(evaluator, asked.parameters().get(index))
                                    .ifPresent(range -> ranges.put(index, range)));
                    return ranges;
                },
                ranges -> {
                    if (!workspace.project().parameters().equals(asked.parameters())) {
                        workspace.announce("No ranges were set, as the parameters changed meanwhile.");
                        return;
                    }
                    workspace.edit("Set ranges", project -> with(project, ranges));
                    int passed = parameters.size() - ranges.size();
                    workspace.announce("Ranges set: " + ranges.size()
                            + (passed == 0 ? "" : ". Left as they were, for want of " + needed + ": " + passed));
                });
    }

    private static Project with(Project project, Map<Integer, Range> ranges) {
        List<Parameter> all = new ArrayList<>(project.parameters());
        ranges.forEach((index, range) ->
                all.set(index, all.get(index).withLow(range.low()).withHigh(range.high())));
        return project.withParameters(all);
    }

    private static Optional<Double> valueOf(Evaluator evaluator, Parameter parameter) {
        return evaluator
                .baseValues()
                .valueOf(parameter.name(), Place.of(Part.PARAMETER))
                .value();
    }

    private static Optional<Range> around(Evaluator evaluator, Parameter parameter, double percent) {
        BigDecimal share = BigDecimal.valueOf(percent).movePointLeft(2);
        double up = BigDecimal.ONE.add(share).doubleValue();
        String smaller =
                "base * " + Numbers.exact(BigDecimal.ONE.subtract(share).doubleValue());
        String larger = "base * " + Numbers.exact(up);
        return valueOf(evaluator, parameter)
                .filter(value -> value != 0)
                .map(value -> value < 0
                        ? new Range(Formula.of(larger), Formula.of(smaller))
                        : new Range(
                                Formula.of(smaller),
                                Formula.of(
                                        value <= 1 && value * up > 1 && endsAtOne(evaluator, parameter)
                                                ? "min(" + larger + ", 1)"
                                                : larger)));
    }

    /** Whether it stands as a probability or a utility, or has a distribution that stops at 1. */
    private static boolean endsAtOne(Evaluator evaluator, Parameter parameter) {
        Project project = evaluator.project();
        String utility = project.effectOutcome()
                .map(outcome -> "values." + outcome.name())
                .orElse("probability");
        return parameter
                        .distribution()
                        .text()
                        .matches("(?is)\\s*(beta|logitnormal|binomial)\\s*\\(.*|.*max\\s*=\\s*1\\s*\\).*")
                || Formulas.of(project).entrySet().stream()
                        .anyMatch(use -> List.of("probability", utility)
                                        .contains(use.getKey().field())
                                && ByStrategy.split(use.getValue(), Named.names(project.strategies()))
                                        .map(Map::values)
                                        .orElse(List.of(use.getValue()))
                                        .stream()
                                        .anyMatch(branch ->
                                                branch.text().strip().equals(Lexer.writtenName(parameter.name()))));
    }

    private static Optional<Range> interval(Evaluator evaluator, Parameter parameter) {
        OptionalInt joint = Parameters.jointOf(evaluator.project(), parameter.name());
        if (joint.isEmpty()) {
            return parameter.distribution().isBlank()
                    ? Optional.empty()
                    : evaluator
                            .baseValues()
                            .distribution(parameter, parameter.distribution())
                            .value()
                            .map(drawn -> between(drawn.quantile(0.025), drawn.quantile(0.975)));
        }
        if (evaluator.project().psa().joint().get(joint.getAsInt()) instanceof Joint.Multinormal normal) {
            int at = normal.parameters().indexOf(parameter.name());
            double reach = Distributions.Z_95 * Math.sqrt(CovarianceRows.entry(normal, at, at));
            return valueOf(evaluator, parameter)
                    .filter(mean -> reach > 0)
                    .map(mean -> between(mean - reach, mean + reach));
        }
        return Optional.empty();
    }

    /** Rounded to a thousandth of the width or finer, so that a narrow range keeps its shape. */
    private static Range between(double low, double high) {
        int decimals = high > low ? 3 - (int) Math.floor(Math.log10(high - low)) : 15;
        DoubleFunction<Formula> rounded = end -> Formula.of(BigDecimal.valueOf(end)
                .setScale(
                        Math.max(decimals, end == 0 ? 0 : 2 - (int) Math.floor(Math.log10(Math.abs(end)))),
                        RoundingMode.HALF_UP)
                .doubleValue());
        return new Range(rounded.apply(low), rounded.apply(high));
    }
}
