package org.sojourn.core.analysis.traps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** Harms as the effect and values in death. The totals are worked out by hand. */
class OutcomeTrapsTest {
    private static Project tree(String effect, String none, String vaccine) {
        return Projects.parse("{'format': 1, 'type': 'tree', 'strategies': [{'name': 'none'}, {'name': 'vaccine'}],"
                + "'outcomes': [{'name': 'cost', 'role': 'cost'}, {'name': 'e', 'label': '" + effect
                + "', 'role': 'effect'}],"
                + "'tree': {'none': {'name': 'none', 'values': {'e': '" + none
                + "'}}, 'vaccine': {'name': 'vaccine', 'values': {'e': '" + vaccine + "'}}}}");
    }

    private static Project dying(String name, String keys) {
        return Projects.cohort(
                "'settings': {'horizon': 2, 'counting': 'end'}, 'states': [{'name': 'well'}, {'name': '" + name + "', "
                        + keys + "}], 'transitions': [{'from': 'well', 'to': '" + name + "', 'probability': 0.5}]");
    }

    private static Project fixed(Project project, String title) {
        List<Problem> found = Traps.in(project);
        assertThat(found).hasSize(1);
        Project mended = Fixes.of(project, found.get(0)).stream()
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .orElseThrow()
                .change()
                .apply(project);
        assertThat(Projects.problems(mended)).isEmpty();
        return mended;
    }

    @ParameterizedTest
    @ValueSource(strings = {"DALYs", "daly", "Deaths", "TB cases", "n_deaths", "newCases", "YLL"})
    void aHarmIsTurnedIntoThoseAverted(String effect) {
        Incremental result = Projects.run(fixed(tree(effect, "5", "4 - 1"), "Count those averted"))
                .incremental();
        assertThat(result.of(1).effect() - result.of(0).effect()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "DALYs averted, 5",
        "Cases detected, 5",
        "deaths_avoided, 5",
        "Years to death, 5",
        "QALYs (base case), 5",
        "DALYs, -5"
    })
    void whatIsBetterWhenHigherIsNoHarm(String effect, String value) {
        assertThat(Traps.in(tree(effect, value, "0"))).isEmpty();
    }

    /** Half are dead after a year and three quarters after two. */
    @Test
    void aCostInDeathRecursUntilItMovesToEntry() {
        Project project = dying("dead", "'values': {'cost': 100}");
        assertThat(Projects.run(project).incremental().of(0).cost()).isEqualTo(125);
        assertThat(Projects.run(fixed(project, "Count it once, on entry"))
                        .incremental()
                        .of(0)
                        .cost())
                .isEqualTo(75);
    }

    @Test
    void qalysInDeathAreRemoved() {
        assertThat(Projects.run(fixed(dying("cv_death", "'values': {'qaly': 0.5}"), "Remove it"))
                        .incremental()
                        .of(0)
                        .effect())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "dead; 'entry_values': {'cost': 100}",
                "dead; 'values': {'cost': 'ifelse(state_time == 1, 100, 0)'}",
                "dead; 'values': {'cost': 0, 'qaly': '1 - 1'}",
                "studied; 'values': {'qaly': 1}"
            })
    void aOneOffOrNothingInDeathIsFine(String state, String keys) {
        assertThat(Traps.in(dying(state, keys))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"100 * survival_at(exponential(1), years); 0", "100; 1"})
    void aCostInEveryStateIsMeantOnlyIfItFollowsACurve(String cost, int warnings) {
        Project project = dying("dead", "'values': {'cost': '" + cost + "'}");
        assertThat(Traps.in(project.changeState(
                        0, well -> well.withValues(project.states().get(1).values()))))
                .hasSize(warnings);
    }
}
