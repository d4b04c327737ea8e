package org.sojourn.ui.pages.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class ReportViewModelTest {
    private final Workspace workspace = Workspaces.of(Workspaces.priced());
    private final ReportViewModel model = new ReportViewModel(workspace);

    @Test
    void whatASectionLacksIsFollowedOnlyInView() {
        assertThat(model.lack(ReportSection.PSA)).contains("No parameter has a distribution.");

        model.inView.set(false);
        workspace
                .document()
                .edit(
                        "Edit",
                        project -> project.changeParameter(
                                0, price -> price.withDistribution(Formula.of("gamma(sd = 50)"))));
        assertThat(model.isIncluded(ReportSection.PSA)).isFalse();

        model.inView.set(true);
        assertThat(model.isIncluded(ReportSection.PSA)).isTrue();
        model.include(ReportSection.PSA, false);
        assertThat(model.isLeftOut(ReportSection.PSA)).isTrue();
    }

    @Test
    void passagesAreCountedAsTheyAreWritten() {
        model.write(AuthorText.AUTHORS, " A. Writer ");
        assertThat(model.text(AuthorText.AUTHORS)).isEqualTo("A. Writer");
        assertThat(model.progress()).startsWith("1 of ");
    }
}
