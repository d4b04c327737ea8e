package org.sojourn.core.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.io.project.Samples;
import org.sojourn.presentation.whatif.ThresholdFigures;
import org.sojourn.testing.Projects;

/** In the trees here each strategy's net benefit is its formula, so the thresholds follow by algebra. */
class SensitivityTest {
    private static Project tree(String sensitivity, String... benefits) {
        String strategies = IntStream.range(0, benefits.length)
                .mapToObj(i -> "{'name': 's" + i + "'}")
                .collect(Collectors.joining(","));
        String roots = IntStream.range(0, benefits.length)
                .mapToObj(i -> "'s" + i + "': {'name': 'root', 'values': {'cost': '-(" + benefits[i] + ")'}}")
                .collect(Collectors.joining(","));
        return Projects.of(
                "tree",
                "'strategies': [" + strategies + "], 'tree': {" + roots + "}, 'sensitivity': {" + sensitivity
                        + "}, 'parameters': ["
                        + "{'name': 'x', 'value': 1, 'low': 0, 'high': '10 * base'}, {'name': 'y', 'value': 2}, {'name': 'twice', 'value': '2 * x'},"
                        + "{'name': 'split', 'value': 'by_strategy(s0 = 1, default = 2)'}, {'name': 'word', 'value': '~a~'}]");
    }

    private static OneWay search(String... benefits) {
        return WhatIf.run(tree("", benefits), Thresholds::run)
                .orElseThrow()
                .searches()
                .get(0);
    }

    @Test
    void findsEveryCrossing() {
        OneWay search = search("0", "(x - 1.5) * (x - sqrt(20)) * (x - 9.25)");
        assertThat(search.crossings().stream().mapToDouble(Crossing::value).toArray())
                .containsExactly(new double[] {1.5, Math.sqrt(20), 9.25}, within(1e-10));
        assertThat(search.crossings()).extracting(Crossing::above).containsExactly(1, 0, 1);
        assertThat(search.crossings()).noneMatch(Crossing::isJump);
    }

    @Test
    void findsAStrategyThatIsBestOnlyBetweenTwoNeighbours() {
        OneWay search = search("5.01 - x", "0.0001", "x - 5.01");
        assertThat(search.crossings().stream().mapToDouble(Crossing::value).toArray())
                .containsExactly(new double[] {5.0099, 5.0101}, within(1e-10));
        assertThat(ThresholdFigures.verdict(search))
                .isEqualTo("s0 is best while x is below 5.0099, s1 from there to 5.0101, and s2 above that.");
    }

    @Test
    void saysWhenThereIsNone() {
        assertThat(ThresholdFigures.verdict(search("0", "x + 1")))
                .isEqualTo("There is no threshold: s1 is best with x from 0 to 10.");
    }

    @Test
    void strategiesThatDifferOnlyByRoundingDoNotTakeTurns() {
        assertThat(search("(x + 1) * 0.3", "x * 0.1 + x * 0.2 + 0.3").crossings())
                .isEmpty();
    }

    @Test
    void tellsAStepFromACrossing() {
        assertThat(search("0", "ifelse(twice < 7, -1, 3)").crossings())
                .singleElement()
                .satisfies(step -> {
                    assertThat(step.value()).isCloseTo(3.5, within(1e-9));
                    assertThat(step.isJump()).isTrue();
                });
    }

    @Test
    void leavesAGapWhereTheModelCannotRun() {
        Checked<OneWay> curve = WhatIf.run(tree("'points': 11", "1", "sqrt(7 - x)"), OneWay::run);
        assertThat(WhatIf.problems(curve)).contains("warning: sensitivity, one_way", "3 of the 11 points", "x = 8");
        assertThat(curve.orElseThrow().crossings().get(0).value()).isCloseTo(6, within(1e-9));
        assertThat(ThresholdFigures.verdict(curve.orElseThrow())).endsWith("cannot run in part of the range.");
    }

    /** The base case at the threshold is compiled afresh, so it shares nothing with the search. */
    @ParameterizedTest
    @CsvSource({
        "hiv, c_lami, 0, 8000",
        "hiv, rr, 0.3, 0.9",
        "oncology, c_new, 0, 60000",
        "oncology, hr_os, 0.4, 0.95",
        "four-state-rates, c_new2, 5000, 14000",
        "sick-sicker, u_Trt, 0.75, 1"
    })
    void netBenefitIsEqualAtAThreshold(String sample, String parameter, String from, String to) {
        Project project = searching(sample, new RangeSetup(parameter, Formula.of(from), Formula.of(to)));
        Crossing crossing = WhatIf.run(project, Thresholds::run)
                .orElseThrow()
                .searches()
                .get(0)
                .crossings()
                .get(0);
        Incremental there =
                Projects.run(WhatIf.with(project, parameter, crossing.value())).incremental();
        double wtp = project.settings().wtp();
        assertThat(crossing.isJump()).isFalse();
        assertThat(there.of(crossing.below()).netMonetaryBenefit(wtp))
                .isCloseTo(there.of(crossing.above()).netMonetaryBenefit(wtp), within(1e-6));
    }

    /** The threshold is the square root of 2. */
    @ParameterizedTest
    @CsvSource({"0, 1e12", "1e-3, 1e100"})
    void aThresholdIsFoundInAnyRange(String from, String to) {
        Project project =
                tree("'thresholds': [{'parameter': 'x', 'from': " + from + ", 'to': " + to + "}]", "0", "2 - x^2");
        assertThat(WhatIf.run(project, Thresholds::run)
                        .orElseThrow()
                        .searches()
                        .get(0)
                        .crossings())
                .singleElement()
                .satisfies(crossing -> {
                    assertThat(crossing.value()).isCloseTo(Math.sqrt(2), within(1e-10));
                    assertThat(crossing.isJump()).isFalse();
                });
    }

    @ParameterizedTest
    @CsvSource({"relapses, c_treat, 30000", "illness-death, c_drug, 30000", "relapses, c_treat, 1e12"})
    void aSimulationKeepsItsPatientsSoAPriceHasOneThreshold(String sample, String price, double to) {
        Project project = searching(sample, new RangeSetup(price, Formula.of(0), Formula.of(to)))
                .withSetting(Setting.PATIENTS, "300");
        List<Crossing> crossings = WhatIf.run(project, Thresholds::run)
                .orElseThrow()
                .searches()
                .get(0)
                .crossings();
        assertThat(crossings).hasSize(1);
        Incremental there = Projects.run(
                        WhatIf.with(project, price, crossings.get(0).value()))
                .incremental();
        assertThat(there.of(0).netMonetaryBenefit(project.settings().wtp()))
                .isCloseTo(there.of(1).netMonetaryBenefit(project.settings().wtp()), within(1e-4));
    }

    @Test
    void theMapHasTheFirstParameterAcrossAndTheSecondUp() {
        TwoWay map = WhatIf.run(
                        tree("'up': {'parameter': 'y', 'from': 100, 'to': 0}, 'points': 3", "y + 1", "15 * x"),
                        TwoWay::run)
                .orElseThrow();
        assertThat(map.result(2, 1).orElseThrow().costs()).containsExactly(-51.0, -150.0);
        assertThat(map.leaders(1, 1)).containsExactly(1);
        assertThat(map.leaders(1, 2)).containsExactly(0);
        assertThat(map.shares()).containsExactly(4 / 9.0, 5 / 9.0);
    }

    @Test
    void pointsOfAMapAreTheBaseCasesWithThoseValues() {
        Project project = Samples.named("hip-replacement").open().orElseThrow();
        TwoWay map = TwoWay.run(Model.compile(project).orElseThrow(), new Work(2, Progress.NONE))
                .orElseThrow();
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            int column = random.nextInt(50);
            int row = random.nextInt(50);
            Incremental alone = Projects.run(WhatIf.with(
                            WhatIf.with(project, "c_np1", map.across().at(column, 50)),
                            "age0",
                            map.up().at(row, 50)))
                    .incremental();
            Point point = map.result(column, row).orElseThrow();
            assertThat(point.cost(1)).isCloseTo(alone.of(1).cost(), withinPercentage(1e-9));
            assertThat(point.effect(0)).isCloseTo(alone.of(0).effect(), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            'up': {'parameter': 'twise'}                        | up.parameter: There is no parameter twise. Did you mean twice?
            'up': {'parameter': 'y'}                            | up.from: y has no range of its own
            'up': {'parameter': 'y', 'from': 2, 'to': 'base'}   | up.to: Both ends for y are 2
            'up': {'parameter': 'split', 'from': 0, 'to': 1}    | split changes with time or differs between strategies
            'up': {'parameter': 'word', 'from': 0, 'to': 1}     | word is not a number
            'up': {'parameter': 'y', 'from': -9, 'to': -1}      | The model cannot run anywhere in this range
            'up': {'parameter': 'x'}, 'across': {'parameter': 'x'} | Both sides of the map vary x
            'points': 1                                         | points: There must be from 2 to 200 points, not 1
            'points': 5                                         | up.parameter: Choose the parameter
            """)
    void aBadSetUpSaysWhatToChange(String setup, String message) {
        Checked<TwoWay> map = WhatIf.run(tree(setup, "0", "sqrt(y)"), TwoWay::run);
        assertThat(map.failed()).isTrue();
        assertThat(WhatIf.problems(map)).contains(message);
    }

    @Test
    void whatThePopulationSetsCannotBeVaried() {
        assertThat(WhatIf.problems(WhatIf.run(searching("four-state-rates", RangeSetup.of("age")), Thresholds::run)))
                .contains("The population's column age");
    }

    private static Project searching(String sample, RangeSetup stretch) {
        return Samples.named(sample)
                .open()
                .orElseThrow()
                .changeSetups(setups -> setups.withSensitivity(SensitivitySetup.NONE.withThresholds(List.of(stretch))));
    }
}
