package org.sojourn.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** The cohort's rules that the random models leave out. Expected values are arithmetic, shown beside them. */
class CohortTest {
    private static final String TWO_STATES = "'states': [{'name': 'alive', 'values': {'qaly': 1}}, {'name': 'dead'}], ";

    private static Project leaving(String probability) {
        return Projects.cohort("'settings': {'horizon': 10}, " + TWO_STATES
                + "'transitions': [{'from': 'alive', 'to': 'dead', 'probability': '" + probability + "'}]");
    }

    @Test
    void underRatesAnEventCostsItsRateTimesTheExactPersonTime() {
        BaseCase base = Projects.run(
                Projects.cohort(
                        "'settings': {'horizon': 2, 'counting': 'start'}, " + TWO_STATES
                                + "'transitions': [{'from': 'alive', 'to': 'dead', 'rate': 0.5, 'values': {'cost': 100}}, {'from': 'alive', 'to': 'alive', 'rate': 3, 'values': {'cost': 10}}]"));
        double personTime = (1 - Math.exp(-1)) / 0.5;
        assertThat(base.incremental().of(0).cost()).isCloseTo(personTime * (0.5 * 100 + 3 * 10), within(1e-12));
        assertThat(base.breakdown(0).members(0, 2)).isCloseTo(Math.exp(-1), within(1e-15));
    }

    @Test
    void veryHighRatesReachTheirBalance() {
        BaseCase base = Projects.run(
                Projects.cohort(
                        "'settings': {'horizon': 1}, " + TWO_STATES
                                + "'transitions': [{'from': 'alive', 'to': 'dead', 'rate': 3e9}, {'from': 'dead', 'to': 'alive', 'rate': 1e9}]"));
        assertThat(base.breakdown(0).members(0, 1)).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void logOddsTooLargeForExpStillShareOutOnePerson() {
        BaseCase base = Projects.run(Projects.cohort("'settings': {'horizon': 1}, " + TWO_STATES
                + "'transitions': [{'from': 'alive', 'to': 'dead', 'log_odds': 900}]"));
        assertThat(base.breakdown(0).members(1, 1)).isEqualTo(1);
    }

    @Test
    void aShorterRowHoldsItsLastMembers() {
        BaseCase base = Projects.run(
                Projects.cohort(
                        "'settings': {'horizon': 'n', 'counting': 'start'}, 'parameters': [{'name': 'n', 'value': 1}], "
                                + TWO_STATES
                                + "'transitions': [{'from': 'alive', 'to': 'dead', 'probability': 0.5}], 'tables': [{'name': 't', 'columns': ['n', 'w'], 'rows': [[1, 1], [3, 3], [9, 0]]}], 'population': {'table': 't', 'weight': 'w'}"));
        assertThat(base.breakdown(0).members(0))
                .containsExactly(1, 0.5, 0.25 * 0.5 + 0.75 * 0.25, 0.25 * 0.5 + 0.75 * 0.125);
        assertThat(base.groups()).extracting(BaseCase.Group::name).containsExactly("1", "2");
        assertThat(base.incremental().of(0).effect()).isEqualTo(0.25 * 1 + 0.75 * 1.75);
    }

    @Test
    void overAPopulationMeanTotalsAreDividedByMeanPeople() {
        BaseCase base = Projects.run(
                Projects.cohort(
                        "'settings': {'horizon': 1}, 'parameters': [{'name': 'n', 'value': 1}, {'name': 'sex', 'value': '~f~'}], 'states': [{'name': 'a', 'initial': 'n', 'values': {'cost': 'ifelse(sex == ~m~, 10, 2)'}}], 'tables': [{'name': 't', 'columns': ['n', 'sex'], 'rows': [[1, 'm'], [3, 'f']]}], 'population': {'table': 't', 'group': 'sex'}"));
        assertThat(base.people()).isEqualTo(2);
        assertThat(base.incremental().of(0).cost()).isEqualTo((10 + 3 * 2) / 4.0);
        assertThat(base.groups().get(0).incremental().of(0).cost()).isEqualTo(10);
    }

    @Test
    void oneInitialMayBeTheComplement() {
        BaseCase base = Projects.run(
                Projects.cohort(
                        "'settings': {'horizon': 1}, 'states': [{'name': 'a', 'initial': 'C'}, {'name': 'b', 'initial': 0.25}]"));
        assertThat(base.breakdown(0).members(0, 0)).isEqualTo(0.75);
    }

    @Test
    void cellsThatNobodyCanReachAreNotJudged() {
        assertThat(Projects.errors(leaving("ifelse(state_time > model_time, 7, 0.1)")))
                .isEmpty();
    }

    @Test
    void aFaultNamesItsPlaceStrategyCycleStayAndValues() {
        Project project = leaving("p * state_time").withParameters(List.of(Parameter.of("p", Formula.of(0.3))));
        assertThat(Projects.errors(project))
                .containsExactly(
                        "error: transition alive → dead, probability: The probability is 1.2, but must lie between 0 and 1. Found in strategy only, cycle 4, state_time 4, with p = 0.3.");
    }

    @Test
    void aRowThatIsTooFullListsItsParts() {
        Project project = Projects.cohort(
                "'settings': {'horizon': 3}, 'states': [{'name': 'a'}, {'name': 'b'}, {'name': 'c'}], 'transitions': [{'from': 'a', 'to': 'b', 'probability': 0.6}, {'from': 'a', 'to': 'c', 'probability': '0.25 * model_time'}]");
        assertThat(Projects.errors(project))
                .singleElement()
                .asString()
                .contains("state a", "add up to 1.1 (b 0.6, c 0.5)", "cycle 2");
    }

    @Test
    void aRowWithItsOwnStayMustAddUpToOne() {
        Project project = leaving("0.1");
        assertThat(Projects.errors(project.withTransitions(Edits.added(
                        project.transitions(),
                        Transition.of("alive", "alive", Transition.Kind.PROBABILITY, Formula.of(0.8))))))
                .singleElement()
                .asString()
                .contains("add up to 0.9", "must add up to 1");
    }

    @Test
    void mistakesInFormulasAndInValuesAreFoundTogether() {
        Project project =
                leaving("1.5").changeState(0, state -> state.withValues(Map.of("qaly", Formula.of("nothing"))));
        assertThat(Projects.errors(project))
                .hasSize(2)
                .anyMatch(error -> error.contains("Nothing is named nothing"))
                .anyMatch(error -> error.contains("1.5"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
    'settings': {'horizon': 5000, 'cycle_length': '1/12'}, 'states': [{'name': 'a'}] | 60,000 cycles; the limit is 50,000
    'states': [{'name': 'a'}] | needs a horizon
    'settings': {'horizon': 1, 'cycle_length': 0}, 'states': [{'name': 'a'}] | cycle_length: This is 0 years
    'settings': {'horizon': 1, 'cycle_length': 'years'}, 'states': [{'name': 'a'}] | depends on itself
    'settings': {'horizon': 'model_time'}, 'states': [{'name': 'a'}] | cannot change with time
    'settings': {'horizon': 1, 'discount_costs': -1}, 'states': [{'name': 'a'}] | must be above -1
    'settings': {'horizon': 1, 'effect': 'qalys'}, 'states': [{'name': 'a'}] | Did you mean qaly?
    'settings': {'horizon': 1}, 'states': [{'name': 'a'}, {'name': 'a'}] | Another state is named a
    'settings': {'horizon': 1}, 'states': [{'name': 'a', 'initial': 0}] | Nobody starts
    'settings': {'horizon': 1}, 'states': [{'name': 'a', 'initial': -2}] | -2, but cannot be negative
    'settings': {'horizon': 1}, 'states': [{'name': 'a', 'values': {'costs': 1}}] | Did you mean cost?
    'settings': {'horizon': 1}, 'states': [{'name': 'a', 'values': {'cost': '1 / (model_time - 1)'}}] | divides by zero
    'settings': {'horizon': 1}, 'states': [{'name': 'well'}], 'transitions': [{'from': 'wel', 'to': 'well', 'probability': 1}] | Did you mean well?
    'settings': {'horizon': 1}, 'states': [{'name': 'a'}, {'name': 'b'}], 'transitions': [{'from': 'a', 'to': 'b', 'rate': '1 / state_time'}] | cannot use state_time
    'settings': {'horizon': 1}, 'states': [{'name': 'a'}, {'name': 'b'}], 'transitions': [{'from': 'a', 'to': 'b', 'rate': 1}, {'from': 'b', 'to': 'a', 'probability': 1}] | so all must
    'settings': {'horizon': 1}, 'states': [{'name': 'a'}, {'name': 'b'}], 'transitions': [{'from': 'a', 'to': 'b', 'probability': 'C'}, {'from': 'a', 'to': 'a', 'probability': 'C'}] | Only one
    'settings': {'horizon': 1}, 'strategies': [{'name': 'x'}, {'name': 'y'}], 'states': [{'name': 'a', 'initial': 'by_strategy(x = 1, y = 2)'}] | different numbers of people (x 1, y 2)
    'settings': {'horizon': 1}, 'strategies': [{'name': 'x'}, {'name': 'y'}], 'states': [{'name': 'a', 'values': {'cost': 'by_strategy(x = 1)'}}] | no value for the strategy y
    """)
    void aMistakeIsNamed(String keys, String message) {
        assertThat(Projects.errors(Projects.cohort(keys))).anyMatch(error -> error.contains(message));
    }

    @Test
    void tooManyStatesAreRefused() {
        Project project = leaving("0.1")
                .withStates(IntStream.rangeClosed(0, Limits.STATES)
                        .mapToObj(i -> State.named("s" + i))
                        .toList());
        assertThat(Projects.errors(project)).singleElement().asString().contains("1,001 states; the limit is 1,000");
    }

    @Test
    void aTreesLeafWithoutAStateGoesNoFurther() {
        BaseCase base = Projects.run(
                Projects.cohort(
                        "'settings': {'horizon': 2}, 'states': [{'name': 'a', 'values': {'qaly': 1}, 'entry_values': {'cost': 8}}], 'tree': {'only': {'name': 'root', 'values': {'cost': 1}, 'children': [{'name': 'in', 'probability': 0.25, 'enter': 'a'}, {'name': 'out', 'probability': 'C', 'values': {'cost': 4}}]}}"));
        assertThat(base.people()).isEqualTo(1);
        assertThat(base.incremental().of(0).cost()).isEqualTo(1 + 0.25 * 8 + 0.75 * 4);
        assertThat(base.incremental().of(0).effect()).isEqualTo(0.25 * 2);
    }

    @Test
    void aTreesBranchesMustAddUpToOne() {
        Project project = Projects.of(
                "tree",
                "'tree': {'only': {'name': 'root', 'children': [{'name': 'a', 'probability': 0.25}, {'name': 'b', 'probability': 0.5}]}}");
        assertThat(Projects.errors(project))
                .singleElement()
                .asString()
                .contains("tree only / root", "0.75 (a 0.25, b 0.5)");
    }

    @Test
    void crossedCurvesAreCappedAndTheDeadAreChargedOnce() {
        Checked<BaseCase> run = BaseCase.run(
                Projects.of(
                        "partitioned_survival",
                        "'settings': {'horizon': 2}, 'states': [{'name': 'free', 'curve': 'exponential(0.1)'}, {'name': 'worse', 'curve': 'exponential(0.3)'}, {'name': 'dead', 'entry_values': {'cost': 10}}]"),
                Work.ONE_THREAD);
        assertThat(run.orElseThrow().breakdown(0).members(0, 2)).isCloseTo(Math.exp(-0.6), within(1e-15));
        assertThat(run.orElseThrow().breakdown(0).members(1)).containsOnly(0);
        assertThat(run.orElseThrow().incremental().of(0).cost()).isCloseTo(10 * (1 - Math.exp(-0.6)), within(1e-14));
        assertThat(run.problems()).singleElement().asString().contains("free", "worse", "cycle 1");
    }
}
