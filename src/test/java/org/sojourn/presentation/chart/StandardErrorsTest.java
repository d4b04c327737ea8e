package org.sojourn.presentation.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Tornado;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Totals;
import org.sojourn.presentation.time.OverTime;
import org.sojourn.presentation.tornado.TornadoFigure;
import org.sojourn.presentation.whatif.BudgetFigures;
import org.sojourn.presentation.whatif.CurveFigures;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.whatif.ThresholdFigures;
import org.sojourn.presentation.whatif.Versus;
import org.sojourn.testing.Projects;

/** A standard error beside a simulated number is the spread that the number really has from seed to seed. */
class StandardErrorsTest {
    private static final int PATIENTS = 1000;
    private static final int SEEDS = 60;

    private static Project project(String type, int seed) {
        return Projects.parse(
                """
            {"format": 1, "type": "%s",
             "settings": {"horizon": 6, "discount_costs": 0.03, "discount_effects": 0.03, "wtp": 3000, "patients": %d},
             "psa": {"seed": %d},
             "strategies": [{"name": "old"}, {"name": "new"}],
             "outcomes": [{"name": "cost", "role": "cost"}, {"name": "qaly", "role": "effect"}],
             "parameters": [{"name": "price", "value": 400, "low": 100, "high": 1500}],
             "states": [
               {"name": "well", "values": {"cost": "by_strategy(old = 0, new = price)", "qaly": 1}},
               {"name": "sick", "values": {"cost": 300, "qaly": 0.4}}],
             "transitions": [{"from": "well", "to": "sick", "probability": "by_strategy(old = 0.3, new = 0.1)"}],
             "scenarios": [{"name": "dear", "parameters": {"price": 900}}],
             "sensitivity": {"points": 3},
             "budget_impact": {"current_mix": {"old": 1}, "years": [
               {"new_cases": 100, "new_mix": {"old": 0.5, "new": 0.5}}, {"new_cases": 200, "new_mix": {"new": 1}}]}}
            """
                        .formatted(type, PATIENTS, seed));
    }

    private static Map<String, Cell> cells(Project project) {
        Model model = Model.compile(project).orElseThrow();
        BaseCase base = Projects.run(project);
        Measure cost = Measure.choices(project).get(0);
        ReportingBasis undiscounted = new ReportingBasis(Breakdown.Basis.UNDISCOUNTED, true);
        Dsa dsa = Dsa.run(model, Work.ONE_THREAD).orElseThrow();
        Thresholds thresholds = Thresholds.run(model, Work.ONE_THREAD).orElseThrow();
        BudgetImpact budget = BudgetImpact.run(model, Work.ONE_THREAD).orElseThrow();
        SideBySide scenarios =
                SideBySide.of(Scenarios.run(model, Work.ONE_THREAD).orElseThrow());
        OverTime time = new OverTime(base);
        return Map.of(
                "a state's extra cost", at(new Totals(base, undiscounted).byState(cost), 1, 3),
                "extra undiscounted QALYs", at(new Totals(base, undiscounted).byOutcome(), 1, 3),
                "a running total",
                        at(
                                time.valuesByStrategy(cost, ReportingBasis.USUAL, true)
                                        .table(),
                                4,
                                2),
                "a tornado's ICER",
                        at(
                                new TornadoFigure(dsa, new Tornado.Question(Tornado.Measure.ICER, 1, 0, 3000)).table(),
                                0,
                                5),
                "a point of a curve",
                        at(CurveFigures.table(thresholds.searches().get(0)), 2, 3),
                "a threshold", at(ThresholdFigures.table(thresholds), 0, 3),
                "a scenario's ICER", at(scenarios.table(new Versus(1, 0)), 1, 3),
                "a scenario's extra net benefit",
                        at(scenarios.bars(new Versus(1, 0)).table(), 1, 1),
                "the budget impact", at(BudgetFigures.costs(budget), 0, 3),
                "the budget's people", at(BudgetFigures.people(budget), 3, 2));
    }

    private static Cell at(ResultTable table, int row, int column) {
        Cell cell = table.rows().get(row).get(column);
        assertThat(table.headings().get(column).extras()).as(table.title()).hasSameSizeAs(cell.extras());
        return cell;
    }

    @Test
    void errorsMatchTheSpreadOverSeeds() {
        List<Map<String, Cell>> runs = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> cells(project("microsimulation", seed)))
                .toList();
        for (String name : runs.get(0).keySet()) {
            DescriptiveStatistics values = new DescriptiveStatistics();
            DescriptiveStatistics errors = new DescriptiveStatistics();
            for (Map<String, Cell> run : runs) {
                assertThat(run.get(name).text()).as(name).contains(" ± ");
                values.addValue(run.get(name).number());
                errors.addValue(run.get(name).extras().get(0));
            }
            // The spread of 60 runs is itself good to 9%.
            assertThat(errors.getQuadraticMean())
                    .as(name)
                    .isCloseTo(values.getStandardDeviation(), withinPercentage(27));
        }
    }

    @Test
    void aTraceHasTheBinomialError() {
        Cell well = at(
                new OverTime(Projects.run(project("microsimulation", 1)))
                        .peopleByState(0, false)
                        .table(),
                2,
                2);
        assertThat(well.extras().get(0)).isCloseTo(Math.sqrt(0.49 * 0.51 / PATIENTS), withinPercentage(35));
        assertThat(well.text()).matches("[0-9.]+% ± [0-9.]+%");
    }

    @Test
    void aTotalHasOneErrorOnEveryTab() {
        BaseCase base = Projects.run(project("microsimulation", 1));
        Totals totals = new Totals(base, ReportingBasis.USUAL);
        assertThat(at(totals.byState(Measure.choices(base.project()).get(0)), 2, 1)
                        .extras())
                .isEqualTo(at(totals.byOutcome(), 0, 1).extras())
                .isEqualTo(at(Comparison.of(base).table(), 0, 1).extras());
    }

    @Test
    void aCohortHasNone() {
        assertThat(cells(project("cohort", 1)).values())
                .noneMatch(cell -> cell.text().contains("±"));
    }

    @Test
    void anErrorHasTheUnitOfItsNumber() {
        assertThat(Cell.withError(0.45, 0.002, Display::percent).text()).isEqualTo("45% ± 0.2%");
        assertThat(Cell.withError(11036, 67.06, new Display("£", "QALYs", "QALY")::money)
                        .text())
                .isEqualTo("£11,036 ± £67");
    }
}
