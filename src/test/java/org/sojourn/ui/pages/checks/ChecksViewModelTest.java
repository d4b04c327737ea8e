package org.sojourn.ui.pages.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class ChecksViewModelTest {
    private final Workspace workspace =
            Workspaces.of(Samples.named("sick-sicker").open().orElseThrow());
    private final ChecksViewModel model = new ChecksViewModel(workspace);

    @Test
    void aFailureComesFirstUntilItsLimitIsRaised() {
        model.analysis.watch();
        assertThat(ChecksViewModel.inOrder(model.analysis.current().orElseThrow())
                        .get(0)
                        .title())
                .isEqualTo("Few are still alive at the horizon");

        model.setLimit(
                ChecksSetup.Limit.ALIVE_AT_HORIZON, ChecksViewModel.share("20").orElseThrow());

        assertThat(model.limit(ChecksSetup.Limit.ALIVE_AT_HORIZON)).isEqualTo("20%");
        assertThat(model.analysis.current().orElseThrow().summary()).contains("0 failed");
    }

    @Test
    void aLimitIsAPercentageBetween0And100() {
        assertThat(List.of("5", "5%", "0.5"))
                .allMatch(typed -> ChecksViewModel.share(typed).isPresent());
        assertThat(List.of("0", "100%", "few"))
                .allMatch(typed -> ChecksViewModel.share(typed).isEmpty());
    }
}
