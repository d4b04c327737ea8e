package org.sojourn.ui.controls.kit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class DeathEditsTest {
    @Test
    void aMarkedStateAddsNoLifeYears() {
        Workspace workspace = Workspaces.of(
                Projects.cohort("'settings': {'horizon': 2}, 'states': [{'name': 'gone', 'values': {'cost': 1}}]"));
        assertThat(Projects.run(workspace.project()).lifeYears(0, Breakdown.Basis.UNDISCOUNTED))
                .isEqualTo(2);
        new DeathEdits(workspace).mark(0, true);
        assertThat(Projects.run(workspace.project()).lifeYears(0, Breakdown.Basis.UNDISCOUNTED))
                .isZero();
    }
}
