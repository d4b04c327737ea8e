package org.sojourn.presentation.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.time.OverTime;
import org.sojourn.testing.Projects;

/** The expected values are arithmetic on the inputs. */
class ComparisonTest {
    private static final Project TWO =
            Projects.cohort("'strategies': [{'name': 'a'}, {'name': 'b'}], 'settings': {'wtp': 1000}");

    private static Comparison of(double cost, double effect, Optional<MonteCarloError> noise) {
        return new Comparison(TWO, Incremental.of(new double[] {1000, cost}, new double[] {2, effect}), noise, 1000);
    }

    @Test
    void dominanceIsSaidInWords() {
        Comparison comparison = Comparison.of(
                Projects.run(Projects.workedCase("cohort-frontier-extended").withSetting(Setting.WTP, "20")));
        ResultTable table = comparison.table();
        assertThat(table.rows().stream().map(row -> row.get(5).text()))
                .containsExactly(
                        "Cheapest",
                        "Extendedly dominated",
                        "Extendedly dominated",
                        "10",
                        "Same as s4",
                        "Dominated by s4");
        assertThat(table.texts(3)).containsExactly("s4", "50", "5.00", "50", "5.00", "10", "50", "2.50");
        assertThat(comparison.verdict()).isEqualTo("At 20 per QALY, s4 and s5 are equally good.");
    }

    @Test
    void aCheaperAndBetterStrategyHasNoRatio() {
        Comparison comparison = of(400, 3, Optional.empty());
        assertThat(comparison.table().rows().stream()
                        .map(row -> row.get(0).text() + " " + row.get(5).text()))
                .containsExactly("b Dominant", "a Dominated");
        assertThat(comparison.verdict()).contains("b is the best choice", "1,600 a person more than that of a");
    }

    @Test
    void aSimulationHasAPairedErrorBesideEveryNumber() {
        // Costs have errors of 30 and 50 with a covariance of 900; effects have 0.1 each, independently.
        MonteCarloError noise = new MonteCarloError(
                new double[][] {{900, 0, 900, 0}, {0, 0.01, 0, 0}, {900, 0, 2500, 0}, {0, 0, 0, 0.01}});
        List<Cell> row = of(1400, 4, Optional.of(noise)).table().rows().get(1);
        assertThat(row.subList(1, row.size())).allMatch(cell -> cell.text().contains(" ± "));
        assertThat(row.get(3).text()).isEqualTo("400 ± 40");
        assertThat(row.get(5).extras().get(0)).isCloseTo(200 * Math.sqrt(1600 / 160_000.0 + 0.02 / 4), within(1e-9));
    }

    @Test
    void totalsAreForOnePersonOrForAll() {
        BaseCase base = Projects.run(
                Projects.cohort(
                        "'settings': {'horizon': 2, 'counting': 'end', 'discount_costs': 1},"
                                + "'states': [{'name': 'well', 'initial': 10, 'values': {'cost': 400}, 'entry_values': {'cost': 100}}]"));
        Measure cost = Measure.choices(base.project()).get(0);
        assertThat(new Totals(base, ReportingBasis.USUAL).byState(cost).texts(0))
                .containsExactly("well", "400");
        assertThat(new Totals(base, new ReportingBasis(Breakdown.Basis.UNDISCOUNTED, false))
                        .byOutcome()
                        .texts(0))
                .containsExactly("Cost", "9,000");
    }

    @Test
    void whatHasNoDiscountRateIsNotCalledDiscounted() {
        // The HIV model discounts costs at 6% and life years not at all.
        BaseCase hiv = Projects.run(Samples.named("hiv").open().orElseThrow());
        Totals totals = new Totals(hiv, ReportingBasis.USUAL);
        assertThat(Comparison.of(hiv).note()).startsWith("Discounted except life years, for one person.");
        assertThat(Comparison.of(hiv).table().headers()).contains("Life years", "Extra life years");
        assertThat(totals.byOutcome().title()).endsWith("(discounted except life years, for one person)");
        assertThat(totals.costs().subtitle()).startsWith("Discounted, for");
        assertThat(totals.effects().subtitle()).startsWith("Undiscounted, for");
    }

    @Test
    void peopleAreSaidToJoinOnlyWhereSomeDo() {
        Project paper = Samples.named("heemod-paper").open().orElseThrow();
        Project open = Variant.of(paper).withScenario("budget").orElseThrow().project();
        assertThat(new OverTime(Projects.run(paper)).peopleByStrategy(0).subtitle())
                .doesNotContain("join");
        assertThat(new OverTime(Projects.run(open)).peopleByStrategy(0).subtitle())
                .contains("People join");
    }
}
