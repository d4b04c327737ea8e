package org.sojourn.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** Expected values are arithmetic, or those of the same model with its cells written out as parameters. */
class TableInputsTest {
    private static final Project CELLS = Projects.workedCase("language-cells");
    private static final String TABLE =
            "{'name': 't', 'columns': ['k', 'age', 'v', 'se', 'note'], 'inputs': {'v': {'distribution': 'gamma(sd = se)'}},"
                    + " 'rows': [['a', 1, 10, 1, 'x'], ['b', 2, '2 * age + se', 3, 'y'], ['c', 3, null, 1, 'z'], ['d', 5, 0, 1, 'z']]}";

    private static Project costing(String formula, String tables, String more) {
        return Projects.parse(
                "{'format': 2, 'type': 'cohort', 'strategies': [{'name': 'only'}], 'outcomes': [{'name': 'cost', 'role': 'cost'}, {'name': 'qaly', 'role': 'effect'}],"
                        + " 'settings': {'horizon': 2, 'values_per': 'cycle', 'counting': 'start', 'discount_costs': 0}, 'tables': ["
                        + tables + "], " + more
                        + " 'states': [{'name': 'alive', 'values': {'qaly': 1, 'cost': '" + formula + "'}}]}");
    }

    private static double cost(Project project) {
        return Projects.run(project).incremental().of(0).cost();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "t[~b~, ~v~] | 14",
                "t[~b~, ~se~] + (t[~a~, ~note~] == ~x~) | 8",
                "look_up(t, age = model_time, value = ~v~) | 17",
                "look_up(t, age = 1.5, value = ~v~, interpolate = ~age~) | 17",
                "look_up(t, age = 2.5, value = ~v~, bin = TRUE) | 14",
                "t[~a~, ifelse(model_time == 1, ~v~, ~se~)] | 11",
                "look_up(t, k = ~a~, value = ifelse(model_time == 1, ~v~, ~se~)) | 11",
                "t[ifelse(model_time < 3, ~a~, ~none~), ~v~] | 20"
            })
    void readsCells(String formula, double expected) {
        assertThat(cost(costing(formula, TABLE, ""))).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "t[~e~, ~v~] | row e and the column v",
                "t[~a~, ~w~] | row a and the column w",
                "t[~c~, ~v~] | row c and the column v. That cell is empty",
                "t[ifelse(model_time == 1, ~a~, ~e~), ~v~] | row e and the column v",
                "t[ifelse(model_time == 1, ~a~, ~e~), ~se~] | row e and the column se",
                "t[~a~, strategy] | row a and the column only",
                "look_up(t, v = 10, value = ~se~) | holds inputs",
                "survival_at(life_table(t, 1, value = ~v~), 1) | holds inputs",
                "t[~a~] | Square brackets",
                "years[1, 2] | table"
            })
    void saysWhatCannotBeRead(String formula, String message) {
        assertThat(Projects.errors(costing(formula, TABLE, ""))).anyMatch(error -> error.contains(message));
    }

    @Test
    void refusesWhatNeedsFixedDataAndRowsOfOneName() {
        assertThat(Projects.errors(costing("1", TABLE, "'population': {'table': 't', 'weight': 'v'},")))
                .anyMatch(error -> error.contains("holds inputs"));
        assertThat(Projects.errors(costing(
                        "predict(f)",
                        TABLE,
                        "'fits': [{'name': 'f', 'kind': 'linear', 'table': 't', 'response': 'v'}],")))
                .anyMatch(error -> error.contains("holds inputs"));
        assertThat(Projects.errors(costing("1", TABLE.replace("'b'", "'a'"), "")))
                .anyMatch(error -> error.contains("Rows 1 and 2"));
        assertThat(Projects.errors(costing("1", TABLE.replace("2 * age", "v"), "")))
                .anyMatch(error -> error.contains("uses itself"));
    }

    @Test
    void theInputsOfASubtreeTakeItsOwnValues() {
        Project tree = Projects.parse(
                "{'format': 2, 'type': 'tree', 'strategies': [{'name': 'a'}], 'outcomes': [{'name': 'cost', 'role': 'cost'}],"
                        + " 'parameters': [{'name': 'day', 'value': 500}], 'tables': [{'name': 't', 'columns': ['k', 'v'], 'inputs': {'v': {}}, 'rows': [['x', '4 * day'], ['y', 200]]}],"
                        + " 'subtrees': [{'name': 's', 'values': {'cost': 'sum_over(t, v)'}}], 'tree': {'a': {'name': 'a', 'use': 's', 'with': {'day': 100, 't[y, v]': 7}}}}");
        assertThat(cost(tree)).isEqualTo(407);
    }

    @Test
    void aCellOfZeroIsNotDrawn() {
        assertThat(Sampler.of(costing("1", TABLE, "")).orElseThrow().names()).containsExactly("t[a, v]", "t[b, v]");
    }

    @Test
    void aTableEqualsItsCellsWrittenOut() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            List<String> rows = new ArrayList<>();
            List<String> parameters = new ArrayList<>();
            int count = 1 + random.nextInt(40);
            for (int row = 0; row < count; row++) {
                int value = 50 + random.nextInt(50);
                int error = 1 + random.nextInt(9);
                rows.add("[" + row + ", " + value + ", " + error + "]");
                parameters.add("{'name': 'p" + row + "', 'value': " + value + ", 'distribution': 'gamma(sd = " + error
                        + ")', 'stream': 't[" + row + ", v]'}");
            }
            int first = random.nextInt(count);
            int second = random.nextInt(count);
            Project table = costing(
                    "t[ifelse(model_time == 1, " + first + ", " + second + "), ~v~]",
                    "{'name': 't', 'columns': ['k', 'v', 'se'], 'inputs': {'v': {'distribution': 'gamma(sd = se)'}}, 'rows': "
                            + rows + "}",
                    "");
            Project twin = costing(
                    "ifelse(model_time == 1, p" + first + ", p" + second + ")",
                    "",
                    "'parameters': " + parameters + ",");
            assertThat(cost(table)).isEqualTo(cost(twin));
            assertThat(Sampler.of(table).orElseThrow().draw(0, 3))
                    .isDeepEqualTo(Sampler.of(twin).orElseThrow().draw(0, 3));
        }
    }

    @Test
    void renamingFollowsRowsColumnsAndScenarios() {
        Project project = CELLS.withScenarios(List.of(new Scenario(
                "cheap",
                About.NONE,
                Map.of("ae[Rash, cost]", Formula.of(1), "ae[Rash, old]", Formula.of(0.2)),
                new Settings(Map.of()))));
        project = Rename.of(project, project.placeOf(Place.Part.TABLE, 0), "side effects")
                .orElseThrow();
        project = Rename.of(project, project.placeOf(Place.Part.STRATEGY, 0), "usual")
                .orElseThrow();
        project = Rename.of(project, project.placeOf(Place.Part.PARAMETER, 0), "day")
                .orElseThrow();
        for (String column : List.of("event", "cost", "cost_se", "loss")) {
            project = Rename.column(project, "side effects", column, column + " 2")
                    .orElseThrow();
        }

        assertThat(Projects.errors(project)).isEmpty();
        assertThat(cost(project)).isCloseTo(200, within(1e-9));
        assertThat(cost(Variant.of(project).withScenario("cheap").orElseThrow().project()))
                .isCloseTo(160.4, within(1e-9));
        assertThat(Removal.of(project, project.placeOf(Place.Part.TABLE, 0))
                        .scenarios()
                        .get(0)
                        .parameters())
                .isEmpty();
    }
}
