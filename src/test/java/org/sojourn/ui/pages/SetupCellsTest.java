package org.sojourn.ui.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.core.model.setup.Target;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.formula.Expectation;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.controls.whatif.RangeCells;
import org.sojourn.ui.pages.calibration.TargetCells;
import org.sojourn.ui.pages.scenarios.ChangeCells;
import org.sojourn.ui.pages.scenarios.ScenarioEdits;
import org.sojourn.ui.pages.subgroups.PopulationEdits;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class SetupCellsTest {
    private final Workspace workspace =
            Workspaces.of(Samples.named("hiv").open().orElseThrow());

    private static List<String> column(SheetModel cells, int column) {
        return IntStream.range(0, cells.rowCount())
                .mapToObj(row -> cells.cell(row, column).text())
                .toList();
    }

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

    @Test
    void aScenariosChangesStartFromTheBaseCase() {
        ScenarioEdits scenarios = new ScenarioEdits(workspace);
        scenarios.add();
        ChangeCells cells = new ChangeCells(workspace, scenarios);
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
        scenarios.duplicate();
        assertThat(scenarios.place()).hasToString("scenario scenario_2");
    }

    @Test
    void aSettingsChoicesHaveTheWordsOfTheSettingsPage() {
        ScenarioEdits scenarios = new ScenarioEdits(workspace);
        scenarios.add();
        ChangeCells cells = new ChangeCells(workspace, scenarios);
        SheetEdits edits = new SheetEdits(workspace, cells);
        edits.type(0, 0, "Counting (setting)");
        assertThat(edits.type(0, 1, "half")).isEmpty();
        assertThat(column(cells, 1)).containsExactly("Half-cycle", "");
        assertThat(workspace.project().scenarios().get(0).settings().text(Setting.COUNTING))
                .isEqualTo("half_cycle");
        assertThat(cells.inBaseCase()).isEqualTo("In the base case, “Counting” is “End of cycle”.");
    }

    @Test
    void aNewPopulationLeavesTheAnswerAsItWas() {
        double before = Projects.run(workspace.project()).incremental().of(1).cost();
        PopulationEdits edits = new PopulationEdits(workspace);
        edits.create();
        assertThat(edits.addable()).contains("rr").doesNotContain("effect");
        edits.addColumn("rr");
        assertThat(edits.columns()).containsExactly("group", "weight", "rr");
        assertThat(Projects.run(workspace.project()).incremental().of(1).cost())
                .isCloseTo(before, withinPercentage(1e-10));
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
