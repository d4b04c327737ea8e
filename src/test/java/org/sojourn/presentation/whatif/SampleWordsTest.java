package org.sojourn.presentation.whatif;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;

/** What the tables of scenarios and groups call things. */
class SampleWordsTest {
    @Test
    void strategiesThatAreAlikeAreEquallyGood() {
        Project project = Samples.named("sick-sicker").open().orElseThrow();
        SideBySide all =
                SideBySide.of(Scenarios.run(Model.compile(project).orElseThrow(), Work.onAllCores(Progress.NONE))
                        .orElseThrow());
        assertThat(all.table(new Versus(1, 0)).texts(5)).endsWith("No difference", "Equally good");
        assertThat(all.fullTable().texts(10)).endsWith("Joint best");
        assertThat(all.fullTable().texts(11)).endsWith("Joint best");
        assertThat(all.fullTable().texts(1)).endsWith("Best");
    }

    @Test
    void rowsWithoutAGroupAreNamedByTheirValues() {
        Project sample = Samples.named("hip-subgroups").open().orElseThrow();
        Project project = sample.withPopulation(sample.population().withGroup(""));
        assertThat(SideBySide.of(Subgroups.of(Projects.run(project)))
                        .cases()
                        .get(2)
                        .title())
                .isEqualTo("Age 40, age0 40, male 1");
    }
}
