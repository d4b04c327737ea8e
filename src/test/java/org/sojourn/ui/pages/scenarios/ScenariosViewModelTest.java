package org.sojourn.ui.pages.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.ui.testing.Workspaces.column;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class ScenariosViewModelTest {
    private final Workspace workspace =
            Workspaces.of(Samples.named("hiv").open().orElseThrow());
    private final ScenariosViewModel model = new ScenariosViewModel(workspace);

    @Test
    void aScenariosChangesStartFromTheBaseCase() {
        model.add();
        ChangeCells cells = model.changes;
        SheetEdits edits = new SheetEdits(workspace, cells);
        edits.type(0, 0, "Willingness to pay (setting)");
        assertThat(edits.type(0, 1, "lots")).contains("Willingness to pay must be a number, not lots.");
        assertThat(edits.paste(Selection.of(1, 0), "rr\t0.7\nc_A\t100")).isEmpty();
        assertThat(column(cells, 1)).containsExactly("0.7", "100", "10000", "");
        assertThat(cells.inBaseCase())
                .startsWith("In the base case, “")
                .endsWith("” is 0.509; “Care, CD4 200–500” is 2756; Willingness to pay is 10000.");
        edits.type(0, 0, "c_B");
        edits.clear(Selection.of(2, 0));
        assertThat(workspace.project().scenarios())
                .containsExactly(Scenario.named("scenario")
                        .withParameters(Map.of("c_A", Formula.of("100"), "c_B", Formula.of("3052"))));
        model.duplicate();
        assertThat(model.place()).hasToString("scenario scenario_2");
    }

    @Test
    void aSettingsChoicesHaveTheWordsOfTheSettingsPage() {
        model.add();
        ChangeCells cells = model.changes;
        SheetEdits edits = new SheetEdits(workspace, cells);
        edits.type(0, 0, "Counting (setting)");
        assertThat(edits.type(0, 1, "half")).isEmpty();
        assertThat(column(cells, 1)).containsExactly("Half-cycle", "");
        assertThat(workspace.project().scenarios().get(0).settings().text(Setting.COUNTING))
                .isEqualTo("half_cycle");
        assertThat(cells.inBaseCase()).isEqualTo("In the base case, “Counting” is “End of cycle”.");
    }

    @Test
    void aClickedRowIsTheScenarioThatIsEdited() {
        model.add();
        model.add();
        model.selectRow(1);
        model.selectRow(0);
        model.describe("Change label", about -> about.withLabel("First"));
        assertThat(workspace.project().scenarios()).map(Scenario::title).containsExactly("First", "scenario_2");

        model.select("scenario_2");
        model.delete();
        assertThat(model.scenario()).map(Scenario::title).contains("First");
    }

    @Test
    void aScenarioThatCannotRunIsListedAsAFault() {
        model.add();
        model.analysis.watch();
        new SheetEdits(workspace, model.changes).paste(Selection.of(0, 0), "rr\t9");

        assertThat(ScenariosViewModel.faults(model.analysis.current().orElseThrow()))
                .isNotEmpty();
    }
}
