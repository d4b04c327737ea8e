package org.sojourn.ui.pages.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class SettingsViewModelTest {
    private final Workspace workspace = Workspaces.of(Workspaces.priced());
    private final SettingsViewModel model = new SettingsViewModel(workspace);

    @Test
    void choosingWhatHoldsByDefaultIsNoEdit() {
        model.set(Setting.COUNTING, workspace.project().settings().text(Setting.COUNTING));
        assertThat(workspace.document().undoName().get()).isEmpty();
    }

    @Test
    void aPresetSetsBothRatesAsOneEdit() {
        Project before = workspace.project();
        model.discountAs(new DiscountPreset("Ours", "4%", "1.5%"));

        assertThat(Stream.of(Setting.DISCOUNT_COSTS, Setting.DISCOUNT_EFFECTS))
                .map(workspace.project().settings()::text)
                .containsExactly("4%", "1.5%");
        workspace.document().undo();
        assertThat(workspace.project()).isEqualTo(before);
    }

    @Test
    void aTypeThatWouldDropTheStatesIsAskedAbout() {
        model.changeType(ModelType.TREE);
        assertThat(((FakeDialogs) workspace.dialogs()).said()).hasSize(1);
        assertThat(workspace.project().type()).isEqualTo(ModelType.COHORT);
    }
}
