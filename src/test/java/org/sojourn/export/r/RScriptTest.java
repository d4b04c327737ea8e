package org.sojourn.export.r;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.formula.DistributionForms;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.export.ExportSource;

class RScriptTest {
    private static final List<String> HOSTILE = List.of(
            "\"); file.create(\"ran\"); (\"",
            "one\nfile.create('ran')\r#",
            "`; file.create('ran'); `\\",
            "état 1 生存",
            "=1+1",
            "a\u202eb\tc");

    @TempDir
    Path folder;

    private static Project simple(String risk) {
        return Project.empty(ModelType.COHORT)
                .withSetting(Setting.HORIZON, "5")
                .withStrategies(List.of(Strategy.named("only")))
                .withOutcomes(List.of(Outcome.of("cost", Outcome.Role.COST), Outcome.of("qaly", Outcome.Role.EFFECT)))
                .withParameters(List.of(Parameter.of("risk", Formula.of(risk))))
                .withStates(List.of(State.named("well").withValues(Map.of("qaly", Formula.of(1))), State.named("dead")))
                .withTransitions(
                        List.of(Transition.of("well", "dead", Transition.Kind.PROBABILITY, Formula.of("risk"))));
    }

    private static String script(Project project) {
        return RScript.text(ExportSource.of(project)).orElseThrow();
    }

    @Test
    void everyFunctionAndDistributionHasItsRCode() {
        String baseR = "exp log10 sqrt abs floor ceiling trunc pnorm qnorm";
        assertThat(Functions.all().stream()
                        .map(function -> function.name())
                        .filter(name -> !isDefined("language$" + name)))
                .containsExactlyInAnyOrder(baseR.split(" ", -1));
        assertThat(DistributionForms.all()).allMatch(form -> isDefined("distribution$" + form.name()));
    }

    @Test
    void formulasReadAsTheyWereWrittenAndOnlyTheirHelpersComeAlong() {
        Project project = simple("=IF(years<>2, 1-(1-3.5%)^2, rate_to_prob(0.1))")
                .changeParameter(0, risk -> risk.withAbout(new About("Risk of death", "", "A trial")))
                .withTables(List.of(DataTable.of("unused", Column.ofNumbers("secret", 1))));
        assertThat(script(project))
                .contains(
                        "# Risk of death\n# Source: A trial\n",
                        "value = ifelse(years != 2, 1 - (1 - 0.035)^2, rate_to_prob(0.1))",
                        "language$rate_to_prob <-")
                .doesNotContain("language$weibull", "new_curve", "run_individual", "move_by_rates <-", "secret");
    }

    @Test
    void whatRCannotTakeIsRefusedByName() {
        Project project = simple("abs(".repeat(45) + "0.1" + ")".repeat(45));
        project = project.withParameters(List.of(
                project.parameters().get(0),
                Parameter.of("long", Formula.of("1" + "+1".repeat(300))),
                Parameter.of("...", Formula.of(1))));
        assertThat(RScript.text(ExportSource.of(project)).problems())
                .extracting(problem -> problem.place().toString())
                .containsExactly("parameter risk, value", "parameter long, value", "parameter ..., name");
    }

    @Test
    void aModelThatCannotRunIsRefused() {
        assertThat(RScript.text(ExportSource.of(simple("2"))).failed()).isTrue();
        assertThat(RScript.text(ExportSource.of(simple("0.1")
                                .changeParameter(0, risk -> risk.withDistribution(Formula.of("beta(sd = 5)")))))
                        .failed())
                .isTrue();
    }

    @Test
    void theLongestAndDeepestFormulasThatAreAllowedRun() throws Exception {
        RProcess.requireR();
        ExportSource material =
                ExportSource.of(simple("abs(".repeat(40) + "0.001" + "+0.001".repeat(155) + ")".repeat(40))
                        .changeParameter(0, risk -> risk.withLow(Formula.of("base" + "-0.0001".repeat(199)))
                                .withHigh(Formula.of(1))));
        RProcess run = RProcess.of(RScript.text(material).orElseThrow(), folder, "C");
        Agreement.ofBaseCase(run, material);
        Agreement.ofDsa(run, material);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C", "C.UTF-8"})
    void namesAndLabelsStayText(String locale) throws Exception {
        RProcess.requireR();
        String all = String.join(" ", HOSTILE);
        About about = new About(all, all, all);
        String name = Lexer.writtenName(all);
        String branches = IntStream.range(0, HOSTILE.size())
                .mapToObj(i -> Lexer.writtenText(HOSTILE.get(i)) + " = " + (i + 1))
                .collect(Collectors.joining(", "));
        Project project = simple("0.1")
                .withTitle(all)
                .withDescription(all)
                .withStrategies(HOSTILE.stream().map(Strategy::named).toList())
                .withOutcomes(List.of(
                        Outcome.of(all, Outcome.Role.COST),
                        Outcome.of("qaly", Outcome.Role.EFFECT).withAbout(about)))
                .withTables(List.of(DataTable.of(
                                "é" + all, Column.ofTexts(all, HOSTILE), Column.ofNumbers("value", 1, 2, 3, 4, 5, 6))
                        .withAbout(about)))
                .withParameters(List.of(Parameter.of(all, Formula.of(0.1))
                        .withAbout(about)
                        .withGroup(all)
                        .withUnit(all)
                        .withLow(Formula.of(0))
                        .withHigh(Formula.of("2 * base"))
                        .withDistribution(Formula.of("beta(sd = 0.01)"))))
                .withStates(List.of(
                        State.named(all)
                                .withAbout(about)
                                .withValues(Map.of(
                                        all,
                                        Formula.of("by_strategy(" + branches + ")"),
                                        "qaly",
                                        Formula.of("look_up(" + Lexer.writtenName("é" + all) + ", " + name
                                                + " = strategy)"))),
                        State.named("dead")))
                .withTransitions(List.of(Transition.of(all, "dead", Transition.Kind.PROBABILITY, Formula.of(name))
                        .withAbout(about)));
        ExportSource material = ExportSource.of(project);

        RProcess run = RProcess.of(script(project), folder, locale, "draws=50");

        Agreement.ofBaseCase(run, material);
        Agreement.ofDsa(run, material);
        Agreement.ofPsa(run, material);
        assertThat(run.printed()).contains(HOSTILE).startsWith(all);
        assertThat(Files.readString(folder.resolve("results.csv"))).contains("\"'=1+1\"", "\"état 1 生存\"");
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void anInvalidDrawStopsThePsaOrIsDropped() throws Exception {
        RProcess.requireR();
        Project project = simple("0.5").changeParameter(0, risk -> risk.withDistribution(Formula.of("uniform(0, 2)")));

        RProcess stopped = RProcess.of(script(project), folder, "C");
        assertThat(stopped.status()).isEqualTo(1);
        assertThat(stopped.printed())
                .containsPattern(
                        "In draw \\d+, transition well -> dead in strategy only, cycle 1: 1\\.\\d+ is not between 0 and 1");

        Project dropping = project.withPsa(project.psa().withInvalidDraws(PsaSetup.InvalidDraws.DROP));
        RProcess run = RProcess.of(script(dropping), folder, "C");
        int kept = run.rowsOf("psa").size();
        assertThat(kept).as("half of 1000, within 4.5 standard errors").isBetween(429, 571);
        assertThat(run.printed()).contains(kept + " draws kept, " + (1000 - kept) + " dropped");
        Agreement.ofPsa(run, ExportSource.of(dropping));
    }

    @Test
    void theFrontierIsPrinted() throws Exception {
        RProcess.requireR();
        // By hand: b lies above the line from a to c, d costs more than c for less, and c adds 300 for 3.
        int[][] points = {{0, 0}, {200, 1}, {300, 3}, {400, 2}};
        Project project = simple("0")
                .changeState(0, well -> well.withValues(Map.of()))
                .withStrategies(IntStream.range(0, 4)
                        .mapToObj(i -> Strategy.named("abcd".substring(i, i + 1))
                                .withStartValues(
                                        Map.of("cost", Formula.of(points[i][0]), "qaly", Formula.of(points[i][1]))))
                        .toList());
        assertThat(RProcess.of(script(project), folder, "C").printed())
                .containsPattern("(?m)^b .*  extendedly dominated\\s*\\nc .* 59,700  100\\s*\\nd .*\\d  dominated");
    }

    @Test
    void aFunctionThatIsNotInTheScriptDoesNotFallBackOnROwn() throws Exception {
        RProcess.requireR();
        RProcess run =
                RProcess.of(script(simple("0.1")).replace("value = 0.1", "value = min(0.1, years)"), folder, "C");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.printed()).contains("The function min() is not in this script");
    }

    private static boolean isDefined(String name) {
        return Helpers.neededBy(Set.of(name), Set.of()).contains(name + " <- ");
    }
}
