package org.sojourn.presentation.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Tornado;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.psa.PsaFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.psa.PsaTables;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.summary.Totals;
import org.sojourn.presentation.time.OverTime;
import org.sojourn.presentation.tornado.TornadoFigure;
import org.sojourn.testing.Projects;

/** Every kind of model gets figures that can be drawn, and whose parts add up to its totals. */
class EveryModelTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "cohort-hip-population",
                "cohort-one-off",
                "cohort-events",
                "cohort-rates",
                "cohort-frontier-single",
                "cohort-frontier-extended",
                "survival-partitioned",
                "tree-screening",
                "tree-screening-markov",
                "individual-illness-death",
                "individual-tracker"
            })
    void figuresDrawAndAddUp(String name) {
        Project project = Projects.workedCase(name).withSetting(Setting.PATIENTS, "100");
        BaseCase base = Projects.run(project);
        Comparison comparison = Comparison.of(base);
        Totals totals = new Totals(base, ReportingBasis.USUAL);
        Measure cost = Measure.choices(project).get(0);
        List<Figure> figures = new ArrayList<>(List.of(
                comparison.plane(),
                comparison.netBenefits(),
                totals.costs(),
                totals.effects(),
                totals.byStateFigure(cost)));

        List<List<Cell>> rows = totals.byState(cost).rows();
        for (int strategy = 0; strategy < project.strategies().size(); strategy++) {
            int column = strategy + 1;
            assertThat(rows.subList(0, rows.size() - 1).stream()
                            .mapToDouble(row -> row.get(column).number())
                            .sum())
                    .isCloseTo(base.incremental().of(strategy).cost(), within(1e-6));
        }
        if (project.type().hasStates()) {
            OverTime time = new OverTime(base);
            Figure running = time.valuesByStrategy(cost, ReportingBasis.USUAL, true);
            assertThat(running.table().rows().get(base.cycles()).get(2).number())
                    .isCloseTo(base.incremental().of(0).cost(), within(1e-6));
            figures.addAll(List.of(
                    running,
                    time.peopleByState(0, true),
                    time.peopleByStrategy(0),
                    time.valuesByState(0, cost, ReportingBasis.USUAL, false),
                    time.movesByTransition(0, false)));
        }
        Dsa dsa = Dsa.run(Model.compile(project).orElseThrow(), Work.ONE_THREAD).orElseThrow();
        Tornado.Question usual = TornadoFigure.usualQuestion(dsa);
        for (Tornado.Measure measure : Tornado.Measure.values()) {
            figures.add(
                    new TornadoFigure(dsa, new Tornado.Question(measure, usual.strategy(), usual.versus(), usual.wtp()))
                            .figure(15));
        }
        for (int draws : new int[] {1, 10}) {
            PsaResults results = PsaResults.of(Projects.psa(project, draws, 1).orElseThrow());
            figures.addAll(List.of(
                    PsaFigures.plane(results),
                    PsaFigures.acceptability(results, true),
                    PsaFigures.evpi(results),
                    PsaFigures.convergence(results)));
            List.of(
                            PsaTables.increments(results),
                            PsaTables.choice(results),
                            PsaTables.precision(results),
                            PsaTables.draws(results.psa()))
                    .forEach(EveryModelTest::isWhole);
        }
        isWhole(comparison.table());
        figures.forEach(EveryModelTest::drawsOrSaysWhy);
    }

    private static void drawsOrSaysWhy(Figure figure) {
        if (figure.gap() != null) {
            assertThat(figure.gap().whatToAdd()).isNotBlank();
        } else {
            assertThat(Pictures.image(figure.drawing(ChartStyle.LIGHT), 360, 240, 1)
                            .getRGB(0, 0))
                    .isEqualTo(-1);
            isWhole(figure.table());
        }
    }

    private static void isWhole(ResultTable table) {
        assertThat(table.rows()).as(table.title()).isNotEmpty().allSatisfy(row -> assertThat(row)
                .hasSameSizeAs(table.headings())
                .noneMatch(cell -> cell.text().contains("NaN") || cell.text().contains("Infinity")));
    }
}
