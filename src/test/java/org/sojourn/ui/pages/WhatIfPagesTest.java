package org.sojourn.ui.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.ResultTable;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.chart.NamePicker;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.testing.WindowTestBase;

class WhatIfPagesTest extends WindowTestBase {
    @Test
    void theCurveFollowsItsRange() {
        openSample("sick-sicker");
        goTo("Sensitivity");
        assertThat(verdict()).startsWith("Treatment is best while “Cost of treatment” is below 1,78");
        enter(named("Varied parameter, to"), "5 * base");
        assertThat(verdict())
                .isEqualTo("There is no threshold: Treatment is best with “Cost of treatment” from 0 to 1,000.");
        pick("Varied parameter", "c_S2");
        assertThat(project().setups().sensitivity().oneWay().parameter()).isEqualTo("c_S2");
        assertThat(verdict()).endsWith("“Care when sicker” from 7,500 to 22,500.");
    }

    @Test
    void theMapAndTheThresholdsFollowTheirSetUps() {
        openSample("sick-sicker");
        goTo("Sensitivity");
        press("Two-way");
        enter(named("Points"), "4");
        assertThat(lookup(".chart-pane").<ChartPane>query().figure().table().rows())
                .hasSize(16);
        pick("Parameter up", "c_Trt");
        assertThat(String.join(" ", textsIn(".analysis-banner"))).contains("Both sides of the map vary c_Trt");
        press("Thresholds");
        assertThat(verdict()).isEqualTo("2 of the 4 parameters change the decision within their ranges.");
        assertThat(table().texts(1)).startsWith("Utility, sick and treated").endsWith("No treatment", "Treatment");
        type("Parameters to search", 1, 1, "0.9");
        assertThat(table().texts(1)).contains("Utility, sick and treated", "0.9 to 1", "None in range");
    }

    @Test
    void aSearchThatFindsNothingIsWidenedInOneStep() {
        openSample("stent");
        goTo("Sensitivity");
        press("Thresholds");
        onFx(() -> lookup((Node node) ->
                        node instanceof MenuButton menu && menu.getText().equals("Search wider"))
                .<MenuButton>query()
                .getItems()
                .stream()
                .filter(item -> item.getText().equals("Placing a coated stent"))
                .findFirst()
                .orElseThrow()
                .fire());
        // It is paid once at the start, so it may rise by the lead in net benefit: 3,112 + 1,645.
        assertThat(verdict()).startsWith("Coated stent is best while “Placing a coated stent” is below 4,75");
    }

    @Test
    void curvesAreNotOfferedToBeVaried() {
        openSample("oncology");
        goTo("Sensitivity");
        assertThat(((NamePicker) named("Varied parameter")).getItems())
                .contains("hr_os")
                .doesNotContain("effect_left");
        edit(project -> project.withStrategies(List.of()).withStates(List.of()).withFits(List.of()));
        assertThat(((NamePicker) named("Varied parameter")).getItems()).contains("hr_os");
    }

    @Test
    void aScenarioIsAddedEditedAndDeleted() {
        openSample("hiv");
        goTo("Scenarios");
        press("Add a scenario");
        write("free", 0).push(KeyCode.ENTER);
        paste("Changes", 0, 0, "rr\t1");
        assertThat(table().texts(1)).startsWith("free").endsWith("Dominated", "Monotherapy");
        type("Changes", 0, 1, "9");
        assertThat(table().texts(1)).endsWith("Cannot run");
        press("All strategies");
        assertThat(table().rows()).hasSize(4);
        press("Side by side");
        clickOn(named("Delete the scenario"));
        settle();
        assertThat(project().scenarios()).isEmpty();
    }

    @Test
    void aPopulationIsMadeFromNothing() {
        openSample("sick-sicker");
        goTo("Subgroups");
        press("Set up a population");
        press("New population");
        press("Let a parameter differ");
        press("age");
        type("Population rows", 1, 2, "70");
        type("Population rows", 1, 1, "3");
        press("By group");
        assertThat(table().texts(1)).startsWith("First group", "25%", "£1,398");
        assertThat(table().texts(2)).startsWith("Second group", "75%", "£1,185");
        press("Spread");
        assertThat(table().texts(1)).startsWith("Extra cost", "£1,238");
    }

    @Test
    void aBudgetIsSetUpAndItsMistakeIsFound() {
        openSample("sick-sicker");
        goTo("Budget impact");
        press("Set up a budget");
        enter(named("Years"), "2");
        // Nobody is sick in their first year; in the second, 100 on treatment × 0.15 cost £200 each.
        assertThat(verdict()).isEqualTo("The new mix adds £3,000 over 2 years, for 2,000 people.");
        type("People and shares", 1, 3, "50%");
        assertThat(String.join(" ", textsIn(".analysis-banner")))
                .contains("Budget impact, year 2, new mix", "add up to 70%");
        onFx(() -> ((Sheet) named("People and shares")).select(0, 0));
        press("Go to the problem");
        assertThat(((Sheet) named("People and shares")).selection().get().column())
                .isEqualTo(3);
    }

    @Test
    void aCalibrationIsAppliedAsOneEdit() {
        openSample("sick-sicker");
        Project before = project();
        goTo("Calibration");
        String fitted = table().texts(0).get(2);
        press("Apply to the model");
        assertThat(table().texts(0)).containsExactly("Falling sick", fitted, fitted);
        assertThat(verdict()).startsWith("The model has the fitted values");
        assertThat(lookup("Apply to the model").queryButton().isDisabled()).isTrue();
        onFx(() -> workspace().document().undo());
        assertThat(project()).isEqualTo(before);
        type("Targets to fit to", 0, 2, "500");
        assertThat(String.join(" ", textsIn(".analysis-banner"))).contains("past the horizon of 86");
    }

    private String verdict() {
        return String.join(" ", textsIn(".verdict"));
    }

    private ResultTable table() {
        return lookup((Node node) -> node instanceof ResultTableView)
                .<ResultTableView>query()
                .table();
    }

    private void press(String text) {
        clickOn(text);
        settle();
    }

    private void pick(String picker, String name) {
        onFx(() -> ((NamePicker) named(picker)).setValue(name));
    }

    private void type(String sheet, int row, int column, String text) {
        select(sheet, row, column);
        write(text, 0).push(KeyCode.ENTER);
        settle();
    }

    private void paste(String sheet, int row, int column, String text) {
        select(sheet, row, column);
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        push(KeyCode.SHORTCUT, KeyCode.V);
        settle();
    }

    private void select(String name, int row, int column) {
        settle();
        Sheet sheet = (Sheet) named(name);
        onFx(() -> {
            sheet.select(row, column);
            sheet.requestFocus();
        });
    }
}
