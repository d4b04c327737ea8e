package org.sojourn.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.testing.Projects;

/** Expected values are by hand, or from the same formula written out by text substitution. */
class ExpanderTest {
    private static final String TABLES =
            "'tables': [{'name': 't', 'columns': ['key', 'a', 'p'], 'rows': [['one', 2, -3], ['two', 5, 0.5]]},"
                    + "{'name': 'gap', 'columns': ['key', 'a'], 'rows': [['Rash', null]]}, {'name': 'none', 'columns': ['a'], 'rows': []}]";

    /** Each function is given as {@code f(x, y) := value}. */
    private static Project model(String cost, String... functions) {
        Project project = Projects.cohort(
                "'settings': {'horizon': 3}, 'states': [{'name': 'alive', 'values': {'cost': 'result'}}],"
                        + "'parameters': [{'name': 'p', 'value': 7}, {'name': 'x', 'value': 11}, {'name': 'result', 'value': 0}], "
                        + TABLES);
        return project.changeParameter(2, result -> result.withValue(Formula.of(cost)))
                .withFunctions(Stream.of(functions)
                        .map(text -> {
                            String arguments = text.substring(text.indexOf('(') + 1, text.indexOf(')'));
                            return new UserFunction(
                                    text.substring(0, text.indexOf('(')),
                                    About.NONE,
                                    arguments.isEmpty() ? List.of() : List.of(arguments.split(", ", -1)),
                                    Formula.of(text.substring(text.indexOf(":=") + 3)));
                        })
                        .toList());
    }

    private static double cost(Project project) {
        return Projects.run(project).incremental().of(0).cost();
    }

    private static double value(String formula, String... functions) {
        return cost(model(formula, functions)) / cost(model("1"));
    }

    private static String mixed(Random random, int depth, List<String> leaves) {
        return depth == 0
                ? leaves.get(random.nextInt(leaves.size()))
                : "(" + mixed(random, depth - 1, leaves) + " " + "+-*".charAt(random.nextInt(3)) + " "
                        + mixed(random, random.nextInt(depth), leaves) + ")";
    }

    @Test
    void aModelWithFunctionsAndSumsEqualsTheSameWrittenOut() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            String inner = mixed(random, 2, List.of("X", "Y", "p", "years", "3"));
            String first = mixed(random, 1, List.of("A", "P", "X"));
            String second = mixed(random, 1, List.of("A", "P", "X", "model_time"));
            String given = mixed(random, 2, List.of("x", "p", "2"));
            boolean adds = random.nextBoolean();
            String called = inner.replace("X", first).replace("Y", second).replace("X", given);
            Project byHand = model(called.replace("A", "2").replace("P", "(-3)")
                    + (adds ? " + " : " * ")
                    + called.replace("A", "5").replace("P", "0.5"));
            String outer = (adds ? "sum" : "product") + "_over(rows, f(y = " + second + ", " + first + "))";
            Project compact = model(
                    "g(t, " + given + ")",
                    "f(x, y) := " + inner.toLowerCase(Locale.ROOT),
                    "g(rows, x) := " + outer.toLowerCase(Locale.ROOT));
            String writtenOut = WrittenOut.of(ResolvedModel.quiet(compact)
                    .resolve(compact.parameters().get(2).value()));
            assertThat(List.of(cost(compact), cost(model(writtenOut))))
                    .allSatisfy(cost -> assertThat(cost).isCloseTo(cost(byHand), within(1e-9 * (1 + Math.abs(cost)))));
        }
    }

    @Test
    void namesAreLexical() {
        assertThat(value("f(1)", "f(x) := x + g()", "g() := x")).isCloseTo(12, within(1e-9));
        assertThat(value("sum_over(t, p + g())", "g() := p")).isCloseTo(11.5, within(1e-9));
        assertThat(value("f(100)", "f(a) := sum_over(t, a) + a")).isCloseTo(107, within(1e-9));
        assertThat(value("f(f(2))", "f(years) := years * years")).isCloseTo(16, within(1e-9));
        assertThat(value("sum_over(none, a) + product_over(none, a)")).isCloseTo(1, within(1e-9));
    }

    @Test
    void aMistakeIsReportedAtTheFunctionUnlessTheArgumentsCauseIt() {
        assertThat(Projects.errors(model("f(1)", "f(y) := y + nothing")))
                .singleElement()
                .asString()
                .contains("function f, value", "nothing");
        assertThat(Projects.errors(model("f(1)", "f(y) := y + t * 2")))
                .singleElement()
                .asString()
                .contains("function f, value", "a table");
        assertThat(Projects.errors(model("f(t)", "f(y) := y + 1")))
                .singleElement()
                .asString()
                .contains("parameter result", "In f()", "a table");
        assertThat(Projects.errors(model("f(nothing)", "f(y) := 1")))
                .singleElement()
                .asString()
                .contains("parameter result", "nothing");
        assertThat(Projects.errors(model("f()", "f(y) := 1")))
                .singleElement()
                .asString()
                .contains("f(y) needs its argument y");
        assertThat(Projects.errors(model("1", "Exp(y) := 1")))
                .singleElement()
                .asString()
                .contains("built-in");
        assertThat(Projects.errors(model("sum_over(gap, a)")))
                .singleElement()
                .asString()
                .contains("Rash", "gap");
        assertThat(Projects.errors(model("f()", "f() := result")))
                .singleElement()
                .asString()
                .contains("uses itself");
    }

    @Test
    void aWarningSeesThroughACallButDoesNotRewriteIt() {
        assertThat(Projects.problems(model("f(p)", "f(y) := y | x")))
                .anyMatch(problem -> problem.contains("is 1 or 0"));
        Project project = model("f(p)", "f(y) := y | x");
        assertThat(ResolvedModel.quiet(project)
                        .resolve(Formula.of("f(p)"))
                        .source()
                        .rewrittenAs("Mend", "1"))
                .isNull();
    }

    @Test
    void anExpansionPastItsLimitsIsRefused() {
        assertThat(Projects.errors(model("f(".repeat(60) + "1" + ")".repeat(60), "f(y) := y + y")))
                .singleElement()
                .asString()
                .contains("100,000 parts");
        String[] chain = IntStream.range(0, 420)
                .mapToObj(i -> "f" + i + "() := " + (i == 0 ? "1" : "-f" + (i - 1) + "()"))
                .toArray(String[]::new);
        assertThat(Projects.errors(model("f419()", chain))).isNotEmpty().allMatch(error -> error.contains("400 deep"));
    }

    @Test
    void renamingRespectsArgumentsAndColumns() {
        Project project = model("f(t, p) + sum_over(t, p) + x", "f(rows, x) := sum_over(rows, p * x) + p");
        Place p = project.placeOf(Place.Part.PARAMETER, 0);
        List<Checked<Project>> renamed = List.of(
                Rename.of(project, p, "q"),
                Rename.of(project, project.placeOf(Place.Part.PARAMETER, 1), "z"),
                Rename.of(project, project.placeOf(Place.Part.FUNCTION, 0), "my total"),
                Rename.of(project, project.placeOf(Place.Part.TABLE, 0), "u"),
                Rename.column(project, "t", "p", "q"));
        assertThat(renamed)
                .allSatisfy(one -> assertThat(cost(one.orElseThrow())).isEqualTo(cost(project)));
        assertThat(List.of(
                        Rename.of(project, p, "rows"),
                        Rename.column(project, "t", "a", "x"),
                        Rename.of(model("sum_over(t, x)"), project.placeOf(Place.Part.PARAMETER, 1), "a")))
                .allMatch(Checked::failed);
    }

    @Test
    void aRandomArgumentIsNotDrawnTwice() {
        Project project = Projects.of(
                "microsimulation",
                "'settings': {'horizon': 1, 'patients': 50}, 'states': [{'name': 'alive', 'values': {'cost': 'abs(gap)'}}],"
                        + "'functions': [{'name': 'f', 'arguments': ['x'], 'value': 'x - x'}], 'trackers': [{'name': 'gap', 'initial': 'f(random(normal(mean = 0, sd = 1)))'}]");
        assertThat(Projects.errors(project)).singleElement().asString().contains("more than once");
    }

    @Test
    void aCircleIsReportedAtItsFunctionsWhetherOrNotItIsCalled() {
        for (String cost : List.of("1", "h()")) {
            assertThat(Projects.errors(model(cost, "f() := g()", "g() := f()", "h() := f()")))
                    .hasSize(2)
                    .allMatch(error -> error.matches("(?s).*function [fg], value: These functions use each other.*"));
        }
    }

    @Test
    void aStrategyKeepsItsNameWhereATestCouldNotFollow() {
        Project plain = model("1").withStrategies(List.of(new Strategy("one", About.NONE, Map.of())));
        Place strategy = plain.placeOf(Place.Part.STRATEGY, 0);
        assertThat(Rename.of(
                                model("sum_over(t, (key == strategy) * a)").withStrategies(plain.strategies()),
                                strategy,
                                "uno")
                        .failed())
                .isTrue();
        Project direct = model("f(3)", "f(y) := y * (strategy == \"one\")").withStrategies(plain.strategies());
        assertThat(cost(Rename.of(direct, strategy, "uno").orElseThrow())).isEqualTo(cost(direct));
    }
}
