package org.sojourn.ui.pages.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class CalibrationViewModelTest {
    private final Workspace workspace = Workspaces.of(Workspaces.priced());
    private final CalibrationViewModel model = new CalibrationViewModel(workspace);

    private void setUp() {
        new SheetEdits(workspace, model.parameters).paste(Selection.of(0, 0), "price\t0\t1000\ngain\t0\t10");
        new SheetEdits(workspace, model.targets)
                .paste(Selection.of(0, 0), "Total of cost\tnew\t1\t800\nTotal of qaly\tnew\t1\t3");
        model.analysis.watch();
    }

    @Test
    void theFitIsAppliedAsOneEdit() {
        assertThat(model.isSetUp()).isFalse();
        assertThat(model.nothingToApply().get()).isTrue();
        setUp();
        Project before = workspace.project();
        assertThat(model.isSetUp()).isTrue();
        assertThat(model.nothingToApply().get()).isFalse();

        model.apply();

        // The strategy's cost is the price, so the target is the answer.
        assertThat(Double.parseDouble(
                        workspace.project().parameters().get(0).value().text()))
                .isCloseTo(800, within(0.1));
        assertThat(model.nothingToApply().get()).isTrue();
        workspace.document().undo();
        assertThat(workspace.project()).isEqualTo(before);
    }

    @Test
    void theChosenChartOutlastsANewFit() {
        setUp();
        List<String> titles = model.chart.offered().get().titles();
        assertThat(titles).hasSize(2);

        model.chart.choose(1);
        model.setStarts(2);

        assertThat(model.setup().starts()).isEqualTo(2);
        assertThat(Objects.requireNonNull(model.figure().getValue()).title()).isEqualTo(titles.get(1));
    }
}
