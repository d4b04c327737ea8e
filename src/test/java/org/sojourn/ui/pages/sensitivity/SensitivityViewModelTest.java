package org.sojourn.ui.pages.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.presentation.whatif.ThresholdFigures;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class SensitivityViewModelTest {
    private final Workspace workspace = Workspaces.of(Workspaces.priced());
    private final SensitivityViewModel model = new SensitivityViewModel(workspace);

    @Test
    void eachTabWaitsForEnoughParameters() {
        assertThat(List.of(model.hasCurve(), model.hasMap(), model.hasSearch())).containsOnly(false);
        model.oneWay.choose("price");
        model.across.choose("price");
        assertThat(List.of(model.hasCurve(), model.hasMap(), model.hasSearch())).containsExactly(true, false, false);
        model.up.choose("gain");
        assertThat(model.hasMap()).isTrue();
        model.setPoints(4);
        assertThat(model.points()).isEqualTo(4);
    }

    @Test
    void changingAnEndSavesTheParameterThatWasTakenByDefault() {
        workspace
                .document()
                .edit(
                        "Edit",
                        project -> project.changeParameter(
                                1, gain -> gain.withLow(Formula.of(1)).withHigh(Formula.of(3))));
        model.curve.watch();
        assertThat(model.oneWay.shown().parameter()).isEqualTo("gain");

        model.oneWay.setTo(Formula.of(5));

        assertThat(workspace.project().setups().sensitivity().oneWay())
                .isEqualTo(new RangeSetup("gain", Formula.NONE, Formula.of(5)));
        assertThat(model.curve.current().orElseThrow().range().to()).isEqualTo(5);
    }

    @Test
    void aSearchThatFindsNothingCanBeWidened() {
        new SheetEdits(workspace, model.searched).type(0, 0, "price");
        model.thresholds.watch();

        SensitivityViewModel.widenable(model.thresholds.current().orElseThrow()).forEach(model.searched::widen);

        // Two QALYs are worth 2,000.
        Thresholds found = model.thresholds.current().orElseThrow();
        assertThat(ThresholdFigures.verdict(found)).contains("below 2,000");
        assertThat(SensitivityViewModel.widenable(found)).isEmpty();
    }
}
