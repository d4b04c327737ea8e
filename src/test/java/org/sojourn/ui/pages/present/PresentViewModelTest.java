package org.sojourn.ui.pages.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.present.Dial;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class PresentViewModelTest {
    private final Workspace workspace = Workspaces.of(Workspaces.priced());
    private final PresentViewModel model = new PresentViewModel(workspace);

    @Test
    void aDialMovesWithinItsRangeAndLeavesTheProjectAlone() {
        PresentSetup setup =
                new PresentSetup(List.of(PresentSetup.Input.of(PresentSetup.Kind.PARAMETER, "price", 0, 3000)));
        workspace.editSetups("Edit", setups -> setups.withPresent(setup));
        Project before = workspace.project();
        model.dials.watch();
        model.answer.watch();
        Dial price = model.dials.current().orElseThrow().all().get(0);
        assertThat(verdict()).contains("new is the best choice");

        // Two QALYs are worth 2,000.
        model.move(price, 2500);
        model.move(price, 3001);
        assertThat(model.position(price)).isEqualTo(2500);
        assertThat(verdict()).contains("old is the best choice");
        assertThat(workspace.project()).isEqualTo(before);

        model.reset();
        assertThat(model.position(price)).isEqualTo(500);
    }

    private String verdict() {
        return model.answer.current().orElseThrow().orElseThrow().verdict();
    }
}
