package org.sojourn.ui.pages.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class PatientsViewModelTest {
    private final Workspace workspace =
            Workspaces.of(Starters.of(ModelType.MICROSIMULATION).withSetting(Setting.PATIENTS, "40"));
    private final PatientsViewModel model = new PatientsViewModel(workspace);

    private int shown() {
        return Objects.requireNonNull(model.shown().getValue()).histories().size();
    }

    @Test
    void showsSoManyPatientsUnderEachChosenStrategyButNoMoreThanAreSimulated() {
        model.analysis.watch();
        assertThat(shown()).isEqualTo(2 * 10);
        model.strategy.choose("New treatment");
        assertThat(shown()).isEqualTo(10);
        model.count.choose("100 patients");
        assertThat(shown()).isEqualTo(40);
    }
}
