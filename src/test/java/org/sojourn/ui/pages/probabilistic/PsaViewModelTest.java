package org.sojourn.ui.pages.probabilistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Setting;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class PsaViewModelTest {
    private final Workspace workspace = Workspaces.of(Projects.workedCase("cohort-psa-samples"));
    private final PsaViewModel model = new PsaViewModel(workspace);

    private PsaResults results() {
        model.shared.analysis().watch();
        return Objects.requireNonNull(model.results().getValue());
    }

    @Test
    void theSliderAndTheComparatorNeitherRerunNorEdit() {
        Psa run = results().psa();
        model.shared.wtp().set(30_000);
        model.versus.choose("med");
        // The worked case's answer at 30,000
        assertThat(results().point().probabilities()).containsExactly(0.0, 0.72, 0.28);
        assertThat(results().versus()).isEqualTo(1);
        assertThat(results().psa()).isSameAs(run);
        assertThat(workspace.document().undoName().get()).isEmpty();
    }

    @Test
    void theSliderKeepsItsPlaceUntilTheProjectsOwnAmountChanges() {
        model.shared.wtp().set(9000);
        model.setDraws(100);
        assertThat(results().wtp()).isEqualTo(9000);
        assertThat(model.shared.status().getValue())
                .startsWith("100 draws · seed ")
                .endsWith("current");
        workspace.document().edit("Edit", project -> project.withSetting(Setting.WTP, "5000"));
        assertThat(results().wtp()).isEqualTo(5000);
    }

    @Test
    void onlyAWholeNumberOfDrawsWithinTheLimitIsTaken() {
        assertThat(List.of("0", "-5", "2.5", "many", "", "10000001"))
                .allMatch(typed -> PsaViewModel.draws(typed).isEmpty());
        assertThat(PsaViewModel.draws("1,000,000")).contains(1_000_000);
    }
}
