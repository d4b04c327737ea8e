package org.sojourn.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;
import org.sojourn.core.survival.NearZero;
import org.sojourn.testing.Projects;

/** Expected values are R 4.2's for the same text, or Excel's where the manual sides with it. */
class FormulaTest {
    private static final Project PROJECT = Projects.cohort(
            "'settings': {'horizon': 1, 'cycle_length': '1/12'}, 'strategies': [{'name': 'new drug'}, {'name': 'none'}], 'parameters': [{'name': 'odd name', 'value': 4}, {'name': 'ages', 'value': 'c(1, 2, 3)'}], "
                    + "'tables': [{'name': 't', 'columns': ['age', 'sex', 'value', 'band'], 'rows': [[60, 'f', 0.3, 'old'], [50, 'm', 0.2, 'mid'], [50, 'f', 0.1, 'mid'], [70, 'f', null, 'old']]}]");

    /** The value in cycle 13, or the first message. */
    private static Object outcome(String formula) {
        Scope scope =
                Scope.atBaseValues(new ResolvedModel(PROJECT, new Problems())).get(0);
        Node node = scope.number(Formula.of(formula), Place.of(Place.Part.PROJECT));
        Probe probe = Probe.at(13, 2);
        if (scope.resolved().problems().hasErrors()) {
            return scope.resolved().problems().toList().get(0).message();
        }
        return Double.isFinite(probe.number(node)) ? (Object) probe.number(node) : probe.failure(node);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            textBlock =
                    """
    2 * 7 %% 4; 6
    -7 %/% 2; -4
    !1 == 2; 1
    1 | 0 & 0; 1
    2^-1^2; 0.5
    5%/2; 0.025
    1e2%; 1
    floor(log(1000, 10)); 3
    round(1.005, 2); 1.01
    round(1250, -2); 1300
    mod(-7, 3) + POWER(2, 3); 10
    sum(ages, 4) + pmax(ages); 13
    `odd name` / 2; 2
    years; 1
    state_years * 12; 1
    by_strategy("new drug" = 3, default = log(-1)); 3
    by_strategy(`new drug` = 3, none = by_strategy(none = 1)); 3
    ifelse(model_time > 20, look_up(t, age = 1), 5); 5
    model_time > 20 & log(model_time - 20) > 1; 0
    qnorm(0.975); 1.959963984540054
    pnorm(12, 10, 2); 0.841344746068543
    plogis(qlogis(0.3)); 0.3
    prob_to_rate(0.5, per = 2); 0.346573590279973
    rate_to_prob(1e-12) * 1e12; 0.9999999999995
    hr_to_prob(0, 1); 0
    look_up(t, sex = "f", age = 59, bin = TRUE); 0.1
    look_up(t, age = 55, sex = 'f', interpolate = "age"); 0.2
    look_up(t, age = 99, sex = "m", interpolate = "age"); 0.2
    look_up(t, age = 60, sex = "f", value = "band") == "old"; 1
    look_up(t, age = 60, sex = "f", value = ifelse(model_time > 1, "age", "value")); 60
    survival_at(ifelse(years < 1, exponential(9), weibull_ph(2, 0.25)), 2); 0.367879441171442
    compute_surv(apply_hr(exponential(0.1, unit = "months"), 2), 5); 0.181269246922018
    """)
    void computes(String formula, double expected) {
        assertThat((Double) outcome(formula)).isCloseTo(expected, within(1e-13));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '~',
            textBlock =
                    """
    1,5 # decimals with a point
    look_up(gone, age = 50) # There is no table gone.
    predict(gone) # There is no fit gone.
    exp(1,5) # decimal mark
    model_time = 1 # write ==
    ifelse(model_time = 1, 2, 3) # write ==
    LOG(100) # log10(x)
    1 < 2 < 3 # cannot be chained
    2 ** 3 # power with ^
    2 years # operator such as *
    max(1; 2) # with commas
    £5 # plain numbers
    (1 + 2 # never closed
    "abc # never closed
    1 + # ends after +
    yeras # Did you mean years?
    none # strategy == "none"
    sqr(4) # Did you mean sqrt?
    beta(1, 2) # That is a distribution
    1 - C # the complement
    base # only in its low, high or distribution
    strategy + 1 # not a text
    strategy == 1 # must be a text
    weibull(1, 2) # compute_surv
    by_strategy(nome = 1) # Did you mean none?
    round(digits = 2) # needs its argument x
    survival_at(exponential(1, unit = "hours"), 1) # years, months, weeks, days
    compute_surv(weibull(-1, 2), model_time) # shape
    combine_probs(0.5, -0.1) # -0.1, but must lie between 0 and 1
    ifelse(log(-model_time) > 1, 1, 2) # log(-13)
    log(-1)^0 # log(-1)
    look_up(t, age = 50) # Rows 2 and 3 of the table t both match age = 50
    look_up(t, age = 55, sex = "f") # no row for age = 55
    look_up(t, age = 40, sex = "f", bin = "age") # Its first age is 50
    look_up(t, age = 70, sex = "f") # row 4 (age = 70, sex = "f") has nothing
    look_up(t, ages = 50) # Did you mean age?
    """)
    void explains(String formula, String message) {
        assertThat(outcome(formula)).asString().contains(message);
    }

    @Test
    void warnsOnlyWhereExcelWouldReadAPowerOtherwise() {
        assertThat(List.of("-2^2", "2^3^2", "exp(-years^2)", "-2^(2)"))
                .allMatch(text -> Syntax.of(Formula.of(text)).findings().size() == 1);
        assertThat(List.of("-(2^2)", "(-2)^2", "1 - 2^2", "2^(3^2)", "(2^3)^2", "2^-1"))
                .allMatch(text -> Syntax.of(Formula.of(text)).findings().isEmpty());
    }

    @Test
    void aPartIsWrittenWithTheBracketsWithinIt() {
        String text = "((a + b) * -(c)) ^ (d)";
        assertThat(Syntax.of(Formula.of(text)).tree().orElseThrow().all())
                .extracting(part -> part.writtenIn(text))
                .containsExactly(text, "(a + b) * -(c)", "a + b", "a", "b", "-(c)", "c", "d");
    }

    @Test
    void withoutStrategiesThatIsTheOnlyMistake() {
        Project project = Projects.workedCase("cohort-hiv");
        assertThat(Projects.errors(project.withStrategies(List.of())))
                .singleElement()
                .asString()
                .contains("no strateg");
    }

    @Test
    void takesFormulasUpToTheLimitsAndRefusesMore() {
        assertThat(outcome("1" + "+1".repeat(4999))).isEqualTo(5000.0);
        assertThat(outcome("1" + "+1".repeat(5000))).asString().contains("10,001 characters");
        assertThat(outcome("abs(".repeat(200) + "1" + ")".repeat(200))).isEqualTo(1.0);
        assertThat(outcome("(".repeat(201) + "1" + ")".repeat(201))).asString().contains("200 levels");
    }

    @Test
    void aChainOfParametersMayBeVeryLong() {
        Project project = PROJECT.withStates(List.of(State.named("a")))
                .withParameters(IntStream.range(0, 20_000)
                        .mapToObj(i ->
                                Parameter.of("p" + i, Formula.of(i == 19_999 ? "model_time" : "p" + (i + 1) + " + 1")))
                        .toList());
        assertThat(Projects.run(project).details().parameters()).containsEntry("p0", 20_000.0);
    }

    @Property(tries = 4000, seed = "6", shrinking = ShrinkingMode.OFF)
    void anyTextGivesANumberOrASentence(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> functions = List.copyOf(Functions.names());
        String formula = noise(random, functions, 3);
        if (random.nextInt(3) == 0) {
            int at = random.nextInt(formula.length());
            formula = formula.substring(0, at)
                    + "(),=%^\"`\\.e-\u0000é".charAt(random.nextInt(14))
                    + formula.substring(at + random.nextInt(2));
        }
        assertThat(outcome(formula))
                .as(formula)
                .matches(result -> result instanceof Double || result.toString().matches("(?s).{8,}[.?]"));
    }

    private static String noise(SplittableRandom random, List<String> functions, int depth) {
        List<String> atoms = List.of(
                "0",
                "1",
                "-1",
                "0.5",
                "1e308",
                "1e-320",
                "t",
                "ages",
                "years",
                "state_time",
                "strategy",
                "C",
                "\"f\"",
                "c()",
                "weibull(1, 2)",
                "fixed_time(0)");
        int kind = depth == 0 ? 0 : random.nextInt(4);
        if (kind == 0) {
            return atoms.get(random.nextInt(atoms.size()));
        }
        if (kind == 1) {
            return noise(random, functions, depth - 1) + " "
                    + List.of(Operator.values())
                            .get(random.nextInt(Operator.values().length))
                            .symbol() + " "
                    + noise(random, functions, depth - 1);
        }
        return functions.get(random.nextInt(functions.size()))
                + Stream.generate(() -> (random.nextInt(9) == 0 ? "age = " : "") + noise(random, functions, depth - 1))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    @Property(tries = 300, seed = "7")
    void smallProbabilitiesKeepTheirDigits(@ForAll long seed) {
        double hazard = Math.pow(10, new SplittableRandom(seed).nextDouble(-14, 2));
        assertThat(-NearZero.expm1(-hazard)).isCloseTo(-StrictMath.expm1(-hazard), withinPercentage(1e-12));
        assertThat(NearZero.log1p(hazard)).isCloseTo(StrictMath.log1p(hazard), withinPercentage(1e-12));
    }
}
