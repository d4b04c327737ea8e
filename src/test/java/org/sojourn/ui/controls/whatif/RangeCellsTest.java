package org.sojourn.ui.controls.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.ui.testing.Workspaces.column;

import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.controls.formula.Expectation;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class RangeCellsTest {
    private final Workspace workspace =
            Workspaces.of(Samples.named("hiv").open().orElseThrow());

    @Test
    void parametersArePastedAndClearedAsRows() {
        RangeCells cells = RangeCells.ofCalibration(workspace, workspace.project()::parameters);
        SheetEdits edits = new SheetEdits(workspace, cells);
        assertThat(edits.type(0, 1, "5")).contains("Choose the parameter first.");
        assertThat(edits.paste(Selection.of(0, 0), "rr\t0.1\t0.9\nc_A\t\t5000\np_AB\t0\t1"))
                .isEmpty();
        assertThat(column(cells, 2)).containsExactly("0.9", "5000", "1", "");
        assertThat(column(cells, 0)).contains("c_A (Care, CD4 200–500)");
        assertThat(edits.clear(new Selection(0, 0, 1, 2))).isEmpty();
        assertThat(workspace.project().setups().calibration().parameters())
                .containsExactly(new RangeSetup("p_AB", Formula.of("0"), Formula.of("1")));
    }

    @Test
    void formulaFieldsKnowWhereBaseAndTheRestMayStand() {
        assertThat(Expectation.at(
                                workspace.project(),
                                SensitivitySetup.THRESHOLDS.entry(1).within("to"))
                        .parameter())
                .isEqualTo("rr");
        assertThat(Expectation.at(workspace.project(), BudgetSetup.newMixOf(0).within("mono"))
                        .kind())
                .isEqualTo(Expectation.Kind.PROBABILITY);
    }
}
