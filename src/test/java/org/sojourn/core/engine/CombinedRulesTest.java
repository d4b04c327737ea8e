package org.sojourn.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** Where two rules meet. The expected values are worked out by hand. */
class CombinedRulesTest {
    private static final String TWO_STRATEGIES = "'strategies': [{'name': 'now'}, {'name': 'later'}], ";
    private static final String THREE_CURVES =
            """
            'settings': {'horizon': 3}, 'parameters': [{'name': 'x', 'value': 0.3, 'low': 0.1, 'high': 0.4}],
            'states': [{'name': 'free', 'curve': 'exponential(x)'},
                       {'name': 'progressed', 'curve': 'exponential(0.2)', 'initial': 0}, {'name': 'dead'}]""";

    @Test
    void theSamePeopleMayJoinAtOtherTimes() {
        String keys = TWO_STRATEGIES
                + """
                'settings': {'horizon': 3, 'counting': 'start'},
                'states': [{'name': 'a', 'initial': 'by_strategy(now = 10, later = 0)', 'values': {'qaly': 1},
                            'inflow': 'by_strategy(now = 0, later = 10 * (model_time == 2))'}]""";
        for (String type : List.of("cohort", "microsimulation")) {
            BaseCase base = Projects.run(Projects.of(type, keys));
            assertThat(base.people()).isEqualTo(10);
            assertThat(base.incremental().of(0).effect()).isCloseTo(3, within(1e-12));
            assertThat(base.incremental().of(1).effect()).isCloseTo(2, within(1e-12));
        }
    }

    @Test
    void aDrawThatChangesOneStrategysPeopleIsInvalid() {
        Project project = Projects.cohort(
                TWO_STRATEGIES
                        + """
                'settings': {'horizon': 3}, 'parameters': [{'name': 'x', 'value': 1, 'distribution': 'uniform(2, 2)'}],
                'states': [{'name': 'a', 'inflow': 'by_strategy(now = x, later = 1)'}]""");
        assertThat(Projects.psa(project, 5, 1).problems().get(0).message()).contains("(now 7, later 4)", "draw 1");
    }

    @Test
    void monthlyValuesStayMonthlyInContinuousTime() {
        Project project = Projects.of(
                "individual",
                "'settings': {'horizon': 2, 'cycle_length': '1/12', 'values_per': 'cycle', 'patients': 2}, 'states': [{'name': 'a', 'values': {'cost': 10}}]");
        assertThat(Projects.run(project).incremental().of(0).cost()).isCloseTo(240, within(1e-9));
    }

    @Test
    void nobodyInALaterPartitionedStateIsNoMistake() {
        assertThat(Projects.run(Projects.of("partitioned_survival", THREE_CURVES))
                        .people())
                .isEqualTo(1);
    }

    @Test
    void aRangeThatCrossesTheCurvesSaysSo() {
        assertThat(Model.compile(Projects.of("partitioned_survival", THREE_CURVES))
                        .then(model -> Dsa.run(model, Work.ONE_THREAD))
                        .problems())
                .map(Problem::message)
                .singleElement()
                .asString()
                .contains("free, progressed", "capped");
    }

    @Test
    void aCheckSaysThatADrawnHorizonIsHeld() {
        assertThat(
                        Projects.problems(
                                Projects.cohort(
                                        "'settings': {'horizon': 'h'}, 'parameters': [{'name': 'h', 'value': 5, 'distribution': 'uniform(1, 9)'}], 'states': [{'name': 'a'}]")))
                .anyMatch(problem -> problem.contains("horizon keeps its base value"));
    }

    @Test
    void aLifeTableIsWarnedOfOnlyWhereItsOwnAgeIsFixed() {
        String keys =
                """
                'settings': {'horizon': 2, 'patients': 2}, 'trackers': [{'name': 'n'}], 'states': [{'name': 'a'}, {'name': 'b'}],
                'tables': [{'name': 'life', 'columns': ['age', 'qx'], 'rows': [[0, 0.1]]}],
                'transitions': [{'from': 'a', 'to': 'b', 'time': 'CURVE'}]""";
        assertThat(Projects.problems(
                        Projects.of("individual", keys.replace("CURVE", "apply_hr(life_table(life, 60), 1 + n)"))))
                .anyMatch(problem -> problem.contains("fixed age"));
        assertThat(Projects.problems(Projects.of("individual", keys.replace("CURVE", "life_table(life, 60 + n)"))))
                .noneMatch(problem -> problem.contains("fixed age"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"apply_hr(@, 1.001)", "add_hazards(@, @)", "max_hazard(@, c0)", "mix(@, c0, c(1, 1))"})
    void aCurveNestedThroughParametersHasALimit(String step) {
        String chain = IntStream.rangeClosed(1, 600)
                .mapToObj(i -> ", {'name': 'c" + i + "', 'value': '" + step.replace("@", "c" + (i - 1)) + "'}")
                .collect(Collectors.joining());
        assertThat(Projects.errors(Projects.of(
                        "partitioned_survival",
                        "'settings': {'horizon': 2}, 'states': [{'name': 'a', 'curve': 'c600'}, {'name': 'b'}], 'parameters': [{'name': 'c0', 'value': 'exponential(0.1)'}"
                                + chain + "]")))
                .singleElement()
                .asString()
                .contains("more than 500 curves");
    }

    @Test
    void aHiddenColumnIsWarnedOf() {
        assertThat(
                        Projects.problems(
                                Projects.cohort(
                                        "'settings': {'horizon': 1}, 'states': [{'name': 'a'}], 'tables': [{'name': 't', 'columns': ['x', 'x'], 'rows': [[1, 2]]}]")))
                .anyMatch(problem -> problem.contains("Two columns are named x"));
    }
}
