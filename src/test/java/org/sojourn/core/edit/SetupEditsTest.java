package org.sojourn.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.core.model.setup.Target;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.testing.Projects;

/** Renaming and deleting keep the analyses' set-ups right. */
class SetupEditsTest {
    private static final Project PROJECT = Projects.cohort(
            "'strategies': [{'name': 'old'}, {'name': 'new'}], 'parameters': [{'name': 'p', 'value': 1}, {'name': 'n', 'value': 1}],"
                    + "'states': [{'name': 'well'}, {'name': 'dead'}], 'sensitivity': {'one_way': {'parameter': 'p', 'to': '2 * n'}, 'thresholds': [{'parameter': 'p'}, {'parameter': 'n'}]},"
                    + "'budget_impact': {'existing': 'n', 'current_mix': {'old': 1}, 'years': [{'new_cases': 'n / 2', 'new_mix': {'old': 'C', 'new': 'p'}}]},"
                    + "'calibration': {'parameters': [{'parameter': 'p'}], 'targets': [{'state': 'dead', 'strategy': 'new', 'value': 0.5}, {'outcome': 'cost', 'value': 'n'}]}");

    @ParameterizedTest
    @CsvSource({"PARAMETER, p", "PARAMETER, n", "STRATEGY, old", "STRATEGY, new", "STATE, dead"})
    void aRenameReachesEveryMention(Place.Part part, String name) {
        Project renamed = Rename.of(PROJECT, Things.named(PROJECT, part, name).orElseThrow(), "other")
                .orElseThrow();
        String expected = ProjectFiles.toJson(PROJECT).replaceAll("\\b" + name + "\\b", "other");
        assertThat(renamed.setups())
                .isEqualTo(ProjectFiles.parse(expected, "test").orElseThrow().setups())
                .isNotEqualTo(PROJECT.setups());
    }

    @Test
    void deletingTakesOutTheEntriesThatNeedTheThing() {
        Setups noParameter = without(Place.Part.PARAMETER, "p");
        assertThat(noParameter.sensitivity())
                .isEqualTo(SensitivitySetup.NONE.withThresholds(List.of(RangeSetup.of("n"))));
        assertThat(noParameter.calibration().parameters()).isEmpty();
        Setups noStrategy = without(Place.Part.STRATEGY, "new");
        assertThat(noStrategy.budget().years().get(0).newMix()).containsOnlyKeys("old");
        assertThat(noStrategy.calibration().targets()).extracting(Target::name).containsExactly("cost");
        assertThat(without(Place.Part.OUTCOME, "cost").calibration().targets())
                .extracting(Target::name)
                .containsExactly("dead");
    }

    @Test
    void setUpsCountAsUses() {
        assertThat(Uses.of(
                        PROJECT, Things.named(PROJECT, Place.Part.STATE, "dead").orElseThrow()))
                .map(Place::toString)
                .containsExactly("calibration, targets.1.state");
    }

    @Test
    void setUpsAreSavedAsTheyAre() {
        assertThat(ProjectFiles.parse(ProjectFiles.toJson(PROJECT), "test").orElseThrow())
                .isEqualTo(PROJECT);
    }

    private static Setups without(Place.Part part, String name) {
        return Removal.of(PROJECT, Things.named(PROJECT, part, name).orElseThrow())
                .setups();
    }
}
