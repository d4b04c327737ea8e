package org.sojourn.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Alike;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** What is said of a mistake: where it starts, and nothing where there is none. */
class MessagesTest {
    private static final String RISKS =
            "'tables': [{'name': 'risks', 'columns': ['age', 'qx'], 'rows': [[62, 1.3], [60, 0.1], [61, 0.2]]}],";

    private static Project cohort(String keys, String first, String second) {
        return Projects.cohort(keys
                + "'settings': {'horizon': 3}, 'states': [{'name': 'well'}, {'name': 'dead'}], 'transitions': ["
                + "{'from': 'well', 'to': 'dead', " + first + "}, {'from': 'well', 'to': 'dead', " + second + "}]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "'probability': 0.1; 1",
                "'probability': 0.1, 'bend': 30; 1",
                "'probability': 0.2; 0",
                "'probability': 0.1, 'label': 'Stroke'; 0",
                "'probability': 0.1, 'values': {'cost': 5}; 0"
            })
    void onlyATransitionThatIsTheSameThroughoutIsACopy(String second, int warnings) {
        assertThat(Projects.problems(cohort("", "'probability': 0.1", second)))
                .hasSize(warnings)
                .allMatch(said -> said.contains("copy"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "fixed_time(2 - years); reset; 0", "fixed_time(max(0, left)); reset; 0",
                        "join(exponential(0.1), fixed_time(left), 1); reset; 0",
                "fixed_time(left); forward; 1", "exponential(left); reset; 1",
                        "join(exponential(years), fixed_time(left), 1); reset; 1"
            })
    void theTimeThatIsLeftIsMeantToBeReadOnce(String time, String clock, int warnings) {
        Project project = Projects.of(
                "individual",
                "'settings': {'horizon': 1, 'patients': 5}, 'parameters': [{'name': 'left', 'value': '2 - years'}],"
                        + "'states': [{'name': 'well'}, {'name': 'dead'}], 'transitions': [{'from': 'well', 'to': 'dead', 'time': '"
                        + time + "', 'clock': '" + clock + "'}]");
        assertThat(Projects.problems(project))
                .filteredOn(said -> said.contains("read once"))
                .hasSize(warnings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "look_up(risks, age = 62, value = ~qx~)",
                "look_up(risks, age = 60 + years, value = ~qx~)",
                "compute_surv(life_table(risks, 60), model_time)"
            })
    void anErrorNamesTheLabelAndTheCell(String formula) {
        Project project = cohort(
                RISKS + "'parameters': [{'name': 'p', 'value': '" + formula + "'}],",
                "'probability': 0",
                "'probability': 'p', 'label': 'Stroke'");
        assertThat(Projects.errors(project))
                .singleElement()
                .asString()
                .contains("well → dead (Stroke)", "row 1 of the column qx", "risks")
                .doesNotContain("row 2", "row 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"typo", "rate_to_prob(-1)", "last"})
    void aParameterThatFailsIsBlamedOnceAndWhatUsesItIsNot(String value) {
        Project project = cohort(
                "'parameters': [{'name': 'first', 'value': '" + value
                        + "'}, {'name': 'last', 'value': 'first / 2', 'distribution': 'beta(sd = 0.01)'}],",
                "'probability': 'last'",
                "'probability': '2 * last'");
        assertThat(Projects.errors(project)).singleElement().asString().startsWith("error: parameter first, value:");
        assertThat(Sampler.of(project).problems())
                .singleElement()
                .asString()
                .startsWith("error: parameter first, value:");
    }

    @Test
    void likeWarningsComeOnceWithACount() {
        Project project = cohort(
                "'parameters': [{'name': 'x', 'value': 1}, {'name': 'y', 'value': 2}, {'name': 'z', 'value': 3}],",
                "'probability': 0.1",
                "'probability': 0.1");
        assertThat(Alike.among(Review.check(project, Work.ONE_THREAD)))
                .map(alike -> alike.counted(Place::toString).message())
                .satisfiesExactly(copy -> assertThat(copy).doesNotContain("in all"), unused -> assertThat(unused)
                        .startsWith("Nothing uses x")
                        .endsWith("3 in all: parameter y; parameter z."));
    }
}
