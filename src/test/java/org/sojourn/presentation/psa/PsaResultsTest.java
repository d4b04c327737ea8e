package org.sojourn.presentation.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.testing.Projects;

/** The expected values are those of the worked case cohort-psa-samples, whose draws are a fixed table. */
class PsaResultsTest {
    private static final Project PROJECT = Projects.workedCase("cohort-psa-samples");
    private static final Psa PSA = Projects.psa(PROJECT, 200, 1).orElseThrow();

    @Test
    void theChoiceFollowsTheWillingnessToPay() {
        PsaResults results = PsaResults.of(PSA).at(9000);
        assertThat(results.point().evpi()).isCloseTo(5956.20473424, within(1e-4));
        List<List<Cell>> rows = PsaTables.choice(results).rows();
        assertThat(rows.stream().map(row -> row.get(1).text())).containsExactly("18%", "41.5%", "40.5%");
        // The most probable strategy is not the best on average here.
        assertThat(rows.stream().map(row -> row.get(0).strong())).containsExactly(false, false, true);
        assertThat(rows.stream().map(row -> row.get(4).text()))
                .containsExactly("Below 5,703", "Above 9,119", "5,703 to 9,119");
    }

    @Test
    void intervalsAreQuantilesAndDifferencesAreAgainstTheComparator() {
        PsaResults results = PsaResults.of(PSA).against(2);
        assertThat(PsaTables.totals(results).texts(1).subList(0, 3))
                .containsExactly("med", "55,018 (40,460 to 70,148)", "7.23 (6.49 to 8.17)");
        List<List<Cell>> rows = PsaTables.increments(results).rows();
        assertThat(rows.stream().map(row -> row.get(3).text()))
                .containsExactly("Comparator", "5,703 saved per QALY lost", "9,119");
        assertThat(rows.get(2).get(1).number()).isCloseTo(55018.1103367 - 48620.6513383, within(1e-3));
    }

    @Test
    void theCurvesHaveAPointWhereTheBestChoiceChangesAndReachAnyAmountAskedFor() {
        PsaResults results = PsaResults.of(PSA);
        double icer = (48620.6513383 - 44590.6951169) / (6.53114549943 - 5.8244953316);
        assertThat(results.curves().points()).anyMatch(point -> Math.abs(point.wtp() - icer) < 1e-3);
        assertThat(results.curves().series(point -> point.wtp())).isSorted().doesNotHaveDuplicates();
        assertThat(results.at(5000).curves()).isSameAs(results.curves());
        assertThat(results.at(1e6).curves().highest()).isGreaterThanOrEqualTo(1e6);
    }

    @Test
    void aThinnedCloudSaysSoAndItsTableIsWhole() {
        Figure plane =
                PsaFigures.plane(PsaResults.of(Projects.psa(PROJECT, 3000, 1).orElseThrow()));
        assertThat(plane.subtitle()).contains("2,000 of 3,000 draws are shown");
        assertThat(plane.table().rows().size()).isEqualTo(3000);
    }

    @Test
    void aBootstrappedFitIsUncertaintyEnough() {
        Project project = Projects.of(
                "partitioned_survival",
                """
                'settings': {'horizon': 3}, 'tables': [{'name': 'trial', 'columns': ['t', 'died'], 'rows': [[0.5, 1], [1.5, 1], [2.5, 1], [4, 1]]}],
                'fits': [{'name': 'km', 'kind': 'kaplan_meier', 'table': 'trial', 'time': 't', 'event': 'died'}],
                'states': [{'name': 'alive', 'curve': 'km', 'values': {'qaly': 1}}, {'name': 'dead'}]""");
        assertThat(PsaFigures.plane(PsaResults.of(Projects.psa(project, 20, 1).orElseThrow()))
                        .plot())
                .isNotNull();
    }

    @Test
    void droppedAndCrossedDrawsAreStated() {
        assertThat(PsaResults.of(PSA).cautions()).isEmpty();
        Project project = Projects.of(
                "partitioned_survival",
                """
                'settings': {'horizon': 3}, 'parameters': [{'name': 'r', 'value': 0.5}],
                'tables': [{'name': 'rates', 'columns': ['r'], 'rows': [[0.5], [0.05], [-1], [0.6]]}],
                'states': [{'name': 'free', 'curve': 'exponential(r)'}, {'name': 'ill', 'curve': 'exponential(0.1)'}, {'name': 'dead'}],
                'psa': {'invalid_draws': 'drop', 'joint': [{'kind': 'samples', 'table': 'rates'}]}""");
        assertThat(PsaResults.of(Projects.psa(project, 8, 1).orElseThrow()).cautions())
                .containsExactly(
                        "2 of 8 draws were impossible and are left out.",
                        "Survival curves crossed, and were capped, in 2 of 6 draws.");
    }
}
