package org.sojourn.ui.pages.subgroups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.Population;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class SubgroupsViewModelTest {
    private final Workspace workspace =
            Workspaces.of(Samples.named("hiv").open().orElseThrow());
    private final SubgroupsViewModel model = new SubgroupsViewModel(workspace);

    @Test
    void aNewPopulationLeavesTheAnswerAsItWas() {
        double before = Projects.run(workspace.project()).incremental().of(1).cost();
        model.create();
        assertThat(model.addable()).contains("rr").doesNotContain("effect");
        model.addColumn("rr");
        assertThat(model.columns()).containsExactly("group", "weight", "rr");
        assertThat(Projects.run(workspace.project()).incremental().of(1).cost())
                .isCloseTo(before, withinPercentage(1e-10));
    }

    @Test
    void columnsAreChosenOnlyOnceThereIsAPopulation() {
        model.weightBy("weight");
        assertThat(model.isSetUp()).isFalse();

        model.create();
        model.groupBy("");
        model.weightBy("missing");
        assertThat(model.population()).isEqualTo(new Population("population", "missing", ""));
        assertThat(model.faults()).anyMatch(fault -> fault.contains("missing"));

        model.useTable("");
        assertThat(model.isSetUp()).isFalse();
        assertThat(Named.names(workspace.project().tables())).contains("population");
    }
}
