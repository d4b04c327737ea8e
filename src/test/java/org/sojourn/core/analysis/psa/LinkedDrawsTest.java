package org.sojourn.core.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** A parameter that rests on another takes its draws, or the user is told. */
class LinkedDrawsTest {
    private static final String A = "{'name': 'a', 'value': 0.5, 'distribution': 'beta(sd = 0.1)'}";
    private static final String B = "{'name': 'b', 'value': 0.2, 'distribution': 'beta(sd = 0.1)'}";

    /** The cost is a - b. */
    private static Project model(String parameters, String rest) {
        return Projects.cohort(
                "'settings': {'horizon': 1}, 'states': [{'name': 's', 'values': {'cost': 'a - b'}}], 'parameters': ["
                        + parameters + "]" + rest);
    }

    private static Variant set(Project project, String name, String value) {
        return Variant.of(project)
                .withValues(Map.of(name, Formula.of(value)), Place.of(Place.Part.PROJECT))
                .orElseThrow();
    }

    private static double[] costs(Project project) {
        return Projects.psa(project, 50, 1).orElseThrow().draws().cost(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                A + ", " + B + "| , 'psa': {'correlations': [{'between': ['a', 'b'], 'rho': 0.5}]}",
                "{'name': 'a', 'value': 'exp(z)'}, {'name': 'z', 'value': -1, 'distribution': 'normal(sd = 0.1)'}, " + B
                        + "| \"\"",
                "{'name': 'a', 'value': 1}, {'name': 'b', 'value': 2} | , 'psa': {'joint': [{'kind': 'multinormal', 'parameters': ['a', 'b'], 'covariance': [[1, 0], [0, 1]]}]}",
                "{'name': 'a', 'value': 0.5}, " + B
                        + "| , 'tables': [{'name': 't', 'columns': ['a'], 'rows': [[0.4], [0.6]]}], 'psa': {'joint': [{'kind': 'samples', 'table': 't'}]}"
            })
    void aBareNameSharesItsDraws(String parameters, String rest) {
        Variant equal = set(model(parameters, rest), "b", "(a)");
        assertThat(costs(equal.project())).containsOnly(0);
        assertThat(equal.psaWarnings().toString()).contains("parameter b", "takes the same draws");
    }

    @Test
    void theNameOfAFixedParameterOnlyMovesTheDistribution() {
        Variant moved = set(model("{'name': 'a', 'value': 0.5}, " + B, ""), "b", "a");
        assertThat(costs(moved.project())).doesNotContain(0);
        assertThat(moved.psaWarnings()).isEmpty();
    }

    @Test
    void aValueThatItCannotBeCentredOnSwitchesADistributionOff() {
        Project project = model(
                "{'name': 'a', 'value': 3}, {'name': 'z', 'value': 0.5}, {'name': 'b', 'value': 'z', 'distribution': 'beta(sd = 0.1)'}",
                "");
        for (String name : List.of("b", "z")) {
            Variant edge = set(project, name, "1");
            assertThat(costs(edge.project())).containsOnly(2);
            assertThat(edge.psaWarnings().toString()).contains("parameter b", "cannot be centred");
        }
        assertThat(set(project, "b", "typo").psaWarnings()).isEmpty();
    }

    @Test
    void aDistributionThatWasWrongBeforeStaysAnError() {
        Project project = model(A + ", {'name': 'b', 'value': 0.2, 'distribution': 'beta(sd = -1)'}", "");
        assertThat(Sampler.of(set(project, "b", "0.3").project()).failed()).isTrue();
    }

    @Test
    void removingADistributionLetsTheDrawsThrough() {
        Project project = model(
                A + ", {'name': 'b', 'value': '1 * a', 'distribution': 'beta(sd = 0.01)'}",
                ", 'psa': {'correlations': [{'between': ['a', 'b'], 'rho': 0.5}]}");
        Problem warning = Sampler.of(project).problems().get(0);
        assertThat(warning.message()).contains("the draws of a do not reach it");
        assertThat(costs(Fixes.of(project, warning).get(0).change().apply(project)))
                .containsOnly(0);
    }

    @Test
    void aShareThatIsTheRestOfItsGroupHidesNothing() {
        assertThat(Projects.problems(model(
                        "{'name': 'a', 'value': 0.5}, {'name': 'b', 'value': '1 - a'}",
                        ", 'psa': {'joint': [{'kind': 'dirichlet', 'parameters': ['a', 'b'], 'counts': [5, 5]}]}")))
                .isEmpty();
    }

    @Test
    void aDistributionCannotReadAPopulationsColumn() {
        assertThat(
                        Projects.problems(
                                model(
                                        "{'name': 'a', 'value': 60}, {'name': 'b', 'value': 60, 'distribution': 'normal(a, 1)'}",
                                        ", 'tables': [{'name': 't', 'columns': ['a'], 'rows': [[40], [80]]}], 'population': {'table': 't'}")))
                .singleElement()
                .asString()
                .contains("ignores the population's column a");
    }
}
