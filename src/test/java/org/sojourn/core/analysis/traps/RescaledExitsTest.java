package org.sojourn.core.analysis.traps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** The rates that are offered must give back the yearly matrix, which is the source of the expected shares. */
class RescaledExitsTest {
    private static Project monthly(String parameters, String toSick, String toDead, String sickToDead) {
        return Projects.cohort(
                "'settings': {'horizon': 1, 'cycle_length': '1/12'}, 'strategies': [{'name': 'a'}, {'name': 'b'}], 'parameters': ["
                        + parameters + "],"
                        + "'states': [{'name': 'well'}, {'name': 'sick'}, {'name': 'dead'}], 'transitions': [{'from': 'well', 'to': 'well', 'probability': 'C'},"
                        + "{'from': 'well', 'to': 'sick', 'probability': '" + toSick
                        + "'}, {'from': 'well', 'to': 'dead', 'probability': '" + toDead
                        + "'}, {'from': 'sick', 'to': 'dead', 'probability': '" + sickToDead + "'}]");
    }

    private static String rescaled(String yearly) {
        return "rescale_prob(" + yearly + ", to = cycle_length)";
    }

    private static Problem warning(Project project) {
        List<Problem> found = Traps.in(project);
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    /** Well and sick are left equally fast under a, so that its matrix lacks an eigenvector. */
    @Test
    void theRatesGiveBackTheYearlyMatrixUnderEachStrategy() {
        Project project = monthly(
                "{'name': 'p', 'value': 'rescale_prob(by_strategy(a = 0.3, b = 0.2), 1, 12)'}",
                "p",
                rescaled("0.1"),
                rescaled("0.4"));
        Problem warning = warning(project);
        assertThat(warning.message()).contains("14.7% in dead (not 10%)");
        Project mended = Fixes.of(project, warning).get(0).change().apply(project);
        BaseCase run = Projects.run(mended);
        assertThat(run.breakdown(0).members(1, 12)).isCloseTo(0.3, within(1e-9));
        assertThat(run.breakdown(1).members(1, 12)).isCloseTo(0.2, within(1e-9));
        assertThat(run.breakdown(0).members(2, 12)).isCloseTo(0.1, within(1e-9));
        assertThat(run.breakdown(1).members(2, 12)).isCloseTo(0.1, within(1e-9));
        assertThat(Fixes.of(mended, warning)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.3; 0.01; 0.4; no valid rates under a: its logarithm gives well → dead a rate of -",
                "0.3; 0.1; 1; no real logarithm",
                "0.3; 0.1 + years / 100; 0.4; Give the transitions rates",
                "0.7; 0.6; 0.4; Give the transitions rates"
            })
    void whereThereAreNoRatesItSaysSo(String toSick, String toDead, String sickToDead, String said) {
        Problem warning = warning(monthly("", rescaled(toSick), rescaled(toDead), rescaled(sickToDead)));
        assertThat(warning.message()).contains(said);
        assertThat(warning.remedy()).isNull();
    }

    /** The sick have one exit, whose rate is -log(0.6). */
    @Test
    void aSampledProbabilityIsNotReplacedByANumber() {
        Problem warning = warning(monthly(
                "{'name': 'p', 'value': 0.3, 'distribution': 'beta(sd = 0.01)'}",
                rescaled("p"),
                rescaled("0.1"),
                rescaled("0.4")));
        assertThat(warning.message()).contains("sick → dead 0.510826");
        assertThat(warning.remedy()).isNull();
    }

    @Test
    void aLoneExitOrAnUnchangedTimeIsFine() {
        assertThat(Traps.in(monthly("", "0.02", rescaled("0.1"), rescaled("0.4"))))
                .isEmpty();
        assertThat(Traps.in(
                        monthly("", rescaled("0.3"), rescaled("0.1"), "0.4").withSetting(Setting.CYCLE_LENGTH, "1")))
                .isEmpty();
    }

    /** For two states that swap with a and b, the rates are a and b times -log(1 - a - b) / (a + b). */
    @Test
    void aMatrixWithRecoveryHasALogarithmUnlessPeopleMostlySwap() {
        DMatrixRMaj log = Matrices.logarithm(new DMatrixRMaj(new double[][] {{0.4, 0.6}, {0.3, 0.7}}))
                .orElseThrow();
        assertThat(log.get(0, 1)).isCloseTo(-0.6 * Math.log(0.1) / 0.9, within(1e-12));
        assertThat(Matrices.logarithm(new DMatrixRMaj(new double[][] {{0.2, 0.8}, {0.7, 0.3}})))
                .isEmpty();
    }
}
