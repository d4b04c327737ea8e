package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.SURVIVAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.fitting.Covariate;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.fitting.FittedKaplanMeier;
import org.sojourn.core.fitting.FittedRegression;
import org.sojourn.core.fitting.FittedSurvival;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.LaneOp;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Op;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.graph.Vectors;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.sampling.FitSource;
import org.sojourn.core.sampling.Resample;
import org.sojourn.core.survival.Curve;

/** What a fit stands for in a formula, by its name alone or through {@code predict}. */
public final class FitFunctions {
    private static final String LEVEL = "level";

    /** Its arguments are the coefficients, then the covariates' values. */
    private record Predicted(FittedSurvival fit, int coefficients) implements LaneOp.ToCurve {
        @Override
        public Curve build(LaneOp.Arguments given) {
            return fit.withCoefficients(given.numbers(0, coefficients))
                    .curve(given.numbers(coefficients, given.count()));
        }
    }

    /** As {@link Predicted}, after which a multinomial fit has the index of a level. */
    private record Regressed(FittedRegression fit, int coefficients) implements LaneOp.ToNumber {
        @Override
        public double compute(LaneOp.Arguments given) {
            FittedRegression drawn = fit.withCoefficients(given.numbers(0, coefficients));
            double[] values = given.numbers(coefficients, given.count());
            return fit.levels().isEmpty()
                    ? drawn.mean(values)
                    : drawn.logOdds(fit.levels().get((int) values[values.length - 1]), values);
        }
    }

    /** In a PSA its argument is the key of a resample. */
    private record Observed(FittedKaplanMeier fit, int tableRows) implements LaneOp.ToCurve {
        @Override
        public Curve build(LaneOp.Arguments given) {
            return (given.count() == 0 ? fit : fit.resampled(Resample.timesDrawn(given.number(0), tableRows))).curve();
        }
    }

    /** From a text's code in the graph to its index among a column's levels. */
    private record LevelOf(Covariate covariate, Graph graph) implements LaneOp.ToNumber {
        @Override
        public double compute(LaneOp.Arguments given) {
            return covariate.code(graph.textOf(given.number(0)));
        }
    }

    /** Passes a drawn coefficient on, and says why there is none where a bootstrap failed. */
    private record Drawn(String fit) implements Op {
        @Override
        public void apply(Register out, Register[] in) {
            Vectors.copy(out.numbers(), in[0].numbers());
        }

        @Override
        public int culprit(Register[] in) {
            return -1;
        }

        @Override
        public String failure(Register[] in) {
            return "The fit " + fit
                    + " does not converge on this draw's resample. Its uncertainty can be normal instead.";
        }
    }

    private FitFunctions() {}

    static List<Definition> all() {
        return List.of(SURVIVAL.define(
                "predict(fit, covariate = …)",
                "A fit's curve or number for these values of its covariates. A multinomial fit also takes level.",
                FitFunctions::predict));
    }

    /** The fit's value or, where that depends on covariates or a level, the fit itself. {@code drawn} finds a PSA's inputs. */
    public static Term named(
            Graph graph, Fit fit, Fitted fitted, int tableRows, Function<String, Optional<Node>> drawn) {
        if (fitted instanceof FittedKaplanMeier curve) {
            List<Node> key = drawn.apply(Resample.nameFor(fit)).stream().toList();
            return Term.Survival.of(graph.node(new Observed(curve, tableRows), key));
        }
        List<String> names = FitSource.coefficientNames(fit, fitted);
        double[] estimates = fitted.coefficients();
        List<Node> coefficients = IntStream.range(0, estimates.length)
                .mapToObj(i -> drawn.apply(names.get(i))
                        .map(input -> graph.node(new Drawn(fit.name()), input))
                        .orElseGet(() -> graph.constant(estimates[i])))
                .toList();
        Term.Equation equation = new Term.Equation(fit.name(), fitted, coefficients);
        return inputs(fitted).isEmpty() ? valueOf(graph, equation, List.of()) : equation;
    }

    /** What {@code predict} must be given: the covariates, then a multinomial fit's level. */
    public static List<Covariate> inputs(Fitted fitted) {
        List<Covariate> inputs = fitted.covariates().list();
        return fitted instanceof FittedRegression regression
                        && !regression.levels().isEmpty()
                ? Edits.added(inputs, new Covariate(LEVEL, regression.levels(), 1))
                : inputs;
    }

    /** The formula for a fit at these values of its {@link #inputs}. */
    public static String written(String fit, Fitted fitted, double[] values) {
        List<Covariate> inputs = inputs(fitted);
        String arguments = IntStream.range(0, inputs.size())
                .mapToObj(i -> ", " + Lexer.writtenName(inputs.get(i).column()) + " = "
                        + (inputs.get(i).isText()
                                ? Lexer.writtenText(inputs.get(i).levels().get((int) values[i]))
                                : Numbers.brief(values[i])))
                .collect(Collectors.joining());
        return inputs.isEmpty() ? Lexer.writtenName(fit) : "predict(" + Lexer.writtenName(fit) + arguments + ")";
    }

    /** A call of {@code predict} at typical values. */
    public static String example(String fit, Fitted fitted) {
        return written(
                fit,
                fitted,
                inputs(fitted).stream().mapToDouble(Covariate::typical).toArray());
    }

    private static Term predict(Call call) {
        Term fit = call.term("fit");
        Map<String, Term> given = call.moreByName();
        if (!(fit instanceof Term.Equation equation)) {
            if (given.isEmpty() && (fit instanceof Term.Survival || fit instanceof Term.Amount)) {
                return fit;
            }
            throw fit.misused(
                    call.describe("fit"), "a fit with covariates", " A fit without any is used by its name alone.");
        }
        List<Covariate> inputs = inputs(equation.fitted());
        List<String> names = inputs.stream().map(Covariate::column).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw new InvalidInput("The fit " + equation.name() + " has no covariate " + name + ". It takes "
                        + String.join(", ", names) + ".");
            }
        }
        List<Node> values = new ArrayList<>();
        for (Covariate input : inputs) {
            Term value = given.get(input.column());
            if (value == null) {
                throw new InvalidInput("The fit " + equation.name() + " needs a value of " + input.column() + ", as in "
                        + example(equation.name(), equation.fitted()) + ".");
            }
            values.add(
                    input.isText()
                            ? level(call, input, value)
                            : value.asNumber(call.graph(), call.describe(input.column())));
        }
        return valueOf(call.graph(), equation, values);
    }

    private static Node level(Call call, Covariate input, Term value) {
        Graph graph = call.graph();
        if (value instanceof Term.Text text) {
            return graph.node(new LevelOf(input, graph), text.code());
        }
        // A response may be coded in numbers.
        if (value instanceof Term.Amount amount && amount.node().isConstant()) {
            return graph.node(
                    new LevelOf(input, graph),
                    graph.constant(graph.codeOf(Numbers.exact(amount.node().constant()))));
        }
        throw value.misused(
                call.describe(input.column()),
                "a text",
                " It has the levels " + String.join(", ", input.levels()) + ".");
    }

    private static Term valueOf(Graph graph, Term.Equation equation, List<Node> values) {
        int count = equation.coefficients().size();
        List<Node> arguments =
                Stream.concat(equation.coefficients().stream(), values.stream()).toList();
        return equation.fitted()
                .match(
                        curve -> Term.Survival.of(graph.node(new Predicted(curve, count), arguments)),
                        curve -> {
                            throw new IllegalStateException("A Kaplan-Meier curve has no equation");
                        },
                        regression -> new Term.Amount(graph.node(new Regressed(regression, count), arguments)));
    }
}
