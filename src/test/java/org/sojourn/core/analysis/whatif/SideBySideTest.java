package org.sojourn.core.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.whatif.SpreadFigures;
import org.sojourn.presentation.whatif.Versus;
import org.sojourn.testing.Projects;

/** Scenarios and subgroups of a one-year model in which treating costs the price and gains {@code gain} QALYs. */
class SideBySideTest {
    private static Project project(String keys) {
        return Projects.cohort(
                "'strategies': [{'name': 'wait'}, {'name': 'treat', 'start_values': {'cost': 'price', 'qaly': 'gain'}}], 'settings': {'horizon': 1, 'wtp': 100},"
                        + "'parameters': [{'name': 'price', 'value': 150}, {'name': 'gain', 'value': 2}, {'name': 'n', 'value': 1}, {'name': 'p', 'value': 0}],"
                        + "'states': [{'name': 'alive', 'initial': 'n'}, {'name': 'dead'}], 'transitions': [{'from': 'alive', 'to': 'dead', 'probability': 'p'}], "
                        + keys);
    }

    private static Subgroups subgroups(String rows) {
        return WhatIf.run(
                        project(
                                "'population': {'table': 'people', 'weight': 'w', 'group': 'g'}, 'tables': [{'name': 'people', 'columns': ['g', 'w', 'gain', 'n'], 'rows': ["
                                        + rows + "]}]"),
                        Subgroups::run)
                .orElseThrow();
    }

    @Test
    void eachScenarioIsJudgedAtItsOwnWillingnessToPay() {
        Scenarios scenarios = WhatIf.run(
                        project(
                                "'scenarios': [{'name': 'cheap', 'parameters': {'price': '25 * gain'}}, {'name': 'mean', 'settings': {'wtp': 10}}]"),
                        Scenarios::run)
                .orElseThrow();
        ResultTable table = SideBySide.of(scenarios).table(new Versus(1, 0));
        assertThat(table.texts(0)).containsExactly("Base case", "150", "2.00", "75 per QALY", "treat");
        assertThat(table.texts(1)).containsExactly("cheap", "50", "2.00", "25 per QALY", "treat");
        assertThat(table.texts(2)).containsExactly("mean", "150", "2.00", "75 per QALY", "wait at 10 per QALY");
    }

    @Test
    void aScenarioThatCannotRunFailsAloneAndIsBlamed() {
        Scenarios scenarios = WhatIf.run(
                        project(
                                "'scenarios': [{'name': 'a', 'parameters': {'p': 2}}, {'name': 'b', 'parameters': {'price': 'nope'}},"
                                        + "{'name': 'c', 'settings': {'horizon': 0}}, {'name': 'd'}]"),
                        Scenarios::run)
                .orElseThrow();
        assertThat(scenarios.entries())
                .extracting(entry -> entry.result().failed())
                .containsExactly(true, true, true, false);
        assertThat(scenarios.problems().stream()
                        .map(problem -> problem.place().toString())
                        .distinct())
                .containsExactly("scenario a", "scenario b, parameters.price", "scenario c, settings.horizon");
        assertThat(SideBySide.of(scenarios).fullTable().texts(2)).contains("a", "Cannot run");
    }

    @Test
    void groupsAndRowsCountByTheirWeights() {
        Subgroups subgroups =
                subgroups("['low', 1, 0.5, 1], ['low', 1, 1, 1], ['high', 2, 3, 1], ['unseen', 0, 99, 1]");
        assertThat(subgroups.groups())
                .extracting(group -> group.name() + " " + group.share() + " "
                        + group.result().effect(1))
                .containsExactly("low 0.5 0.75", "high 0.5 3.0");
        // Not treating the low group saves 150 - 75 for half of the people.
        assertThat(subgroups.valueOfChoosingByGroup()).isCloseTo(37.5, within(1e-10));
        Spread effect = SpreadFigures.Extra.EFFECT.in(subgroups, new Versus(1, 0));
        assertThat(effect.mean()).isEqualTo(1.875);
        // R: x <- c(0.5, 1, 3, 3); sqrt(mean((x - mean(x))^2)); quantile(x, type = 1)
        assertThat(effect.standardDeviation()).isCloseTo(1.138804, within(1e-6));
        assertThat(DoubleStream.of(0, 0.25, 0.5, 0.75, 1).map(effect::quantile).toArray())
                .containsExactly(0.5, 0.5, 1, 3, 3);
        assertThat(SpreadFigures.Extra.NET_BENEFIT
                        .in(subgroups, new Versus(1, 0))
                        .shareAboveZero())
                .isEqualTo(0.5);
    }

    @Test
    void theSpreadsMeanIsTheOverallResultWhenRowsStartWithDifferentNumbers() {
        Subgroups subgroups = subgroups("['a', 1, 1, 30], ['b', 1, 5, 10]");
        assertThat(subgroups.groups()).extracting(Subgroups.Part::share).containsExactly(0.75, 0.25);
        assertThat(subgroups.spread(point -> point.effect(1)).mean())
                .isEqualTo(2)
                .isEqualTo(subgroups.overall().effect(1));
    }

    @Test
    void aSimulationShowsItsNoise() {
        Project project = Samples.named("relapses")
                .open()
                .orElseThrow()
                .withSetting(Setting.PATIENTS, "100")
                .withScenarios(List.of(Scenario.named("same")));
        ResultTable table =
                SideBySide.of(WhatIf.run(project, Scenarios::run).orElseThrow()).table(new Versus(1, 0));
        assertThat(table.texts(1).get(1))
                .contains(" ± ")
                .isEqualTo(table.texts(0).get(1));
    }
}
