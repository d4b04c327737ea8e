package org.sojourn.ui.pages.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.setup.Target;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class TargetCellsTest {
    private final Workspace workspace =
            Workspaces.of(Samples.named("hiv").open().orElseThrow());

    @Test
    void aSeriesOfTargetsIsPastedUnderItsFirst() {
        TargetCells cells = new TargetCells(workspace);
        SheetEdits edits = new SheetEdits(workspace, cells);
        edits.type(0, 0, "Share in Dead");
        edits.type(0, 1, "comb");
        assertThat(edits.paste(Selection.of(0, 2), "1\t0.01\n5\t0.2\n10\t0.6")).isEmpty();
        assertThat(workspace.project().setups().calibration().targets())
                .hasSize(3)
                .endsWith(
                        new Target(Target.Kind.STATE, "D", "comb", Formula.of("10"), Formula.of("0.6"), Formula.NONE));
    }
}
