package org.sojourn.ui.pages.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.CheckBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

class TablesPageTest extends WindowTestBase {
    @Test
    void aLifeTableBecomesBackgroundMortality() throws IOException {
        openSample("sick-sicker");
        goTo("Data tables");
        dialogs.willChoose(
                Files.writeString(folder.resolve("rates.csv"), "year;age;sex;qx\n2019;0;F;0,01\n2020;0;F;0,02\n"));
        press("Import…");
        assertThat(lookup("Add table").queryButton().isDisabled()).isTrue();
        clickOn(named("Period"));
        press("2019");
        press("Add table");
        assertThat(project().tables().get(0).column("qx")).contains(Column.ofNumbers("qx", 0.01));
        press("Make parameter");
        assertThat(Named.find(project().parameters(), "p_death_background")
                        .orElseThrow()
                        .value()
                        .text())
                .isEqualTo("compute_surv(life_table(mortality, age, sex = \"female\"), model_time)");
    }

    @Test
    void thePreviewShowsHowEachColumnIsRead() throws IOException {
        openSample("hiv");
        goTo("Data tables");
        dialogs.willChoose(Files.writeString(folder.resolve("codes.csv"), "code,cost\n7,150\n8,250\n"));
        press("Import…");
        assertThat(textsIn(".sheet")).contains("code (numbers)", "cost (numbers)", "250");
        clickOn(named("Keep as text"));
        press("code");
        assertThat(textsIn(".sheet")).contains("code (text)", "cost (numbers)");
        press("Add table");
        assertThat(project().tables().get(0).columns().get(0).isNumeric()).isFalse();
    }

    @Test
    void aTableIsTypedWithTheKeyboard() {
        openSample("hiv");
        goTo("Data tables");
        press("New table");
        write("costs", 0).push(KeyCode.ENTER);
        onFx(named("Table cells")::requestFocus);
        write("60", 0)
                .push(KeyCode.TAB)
                .write("1,234.5", 0)
                .push(KeyCode.ENTER)
                .write("70", 0)
                .push(KeyCode.ENTER);
        press("Add column");
        write("note", 0).push(KeyCode.ENTER);
        settle();
        assertThat(project().tables())
                .containsExactly(DataTable.of(
                        "costs",
                        Column.ofNumbers("age", 60, 70),
                        Column.ofNumbers("note", Double.NaN, Double.NaN),
                        Column.ofNumbers("value", 1234.5, Double.NaN)));
    }

    @Test
    void aNameLeftByAClickGoesToTheColumnItWasTypedFor() {
        openSample("hip-replacement");
        goTo("Data tables");
        clickOn(named("Column name")).push(KeyCode.SHORTCUT, KeyCode.A).write("from_age", 0);
        Sheet sheet = (Sheet) named("Table cells");
        Rectangle2D cell = TestDesktop.onFx(() -> sheet.boundsOf(1, 2));
        clickOn(TestDesktop.onFx(() -> sheet.localToScreen(cell.getMinX() + 9, cell.getMinY() + 9)));
        settle();
        assertThat(project().tables().get(0).columnNames()).containsExactly("from_age", "male", "value");
    }

    private void press(String text) {
        clickOn(text);
        settle();
    }

    @Test
    void pastedAdverseEventsAreMadeUncertainAndShowInTheTornado() {
        List<String> events =
                List.of("Rash", "Nausea", "Colitis", "Fatigue", "Anaemia", "Fever", "Cough", "Sepsis", "Pain", "Itch");
        String block = "event\tcost\tcost_se\n"
                + IntStream.range(0, 10)
                        .mapToObj(i -> events.get(i) + "\t" + (100 * (i + 1)) + "\t" + (10 + i) + "\n")
                        .collect(Collectors.joining());
        open(
                Projects.cohort(
                        "'settings': {'horizon': 1}, 'strategies': [{'name': 'a'}, {'name': 'b'}], 'states': [{'name': 'alive', 'values': {'qaly': 1}}]"));
        goTo("Data tables");
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, block)));
        press("Paste table");
        press("Add table");
        onFx(() -> ((Sheet) named("Table cells")).select(0, 1));
        onFx(((CheckBox) named("Column holds inputs"))::fire);
        settle();
        clickOn(named("Distribution of the column")).write("Gamma", 0).push(KeyCode.ENTER);
        settle();
        DataTable table = project().tables().get(0);
        assertThat(table.inputs().values())
                .extracting(input -> input.distribution().text())
                .containsExactly("gamma(sd = cost_se)");

        String sum = "sum_over(" + table.name() + ", cost)";
        edit(now -> now.changeState(
                0,
                state -> state.withValues(
                        Map.of("qaly", Formula.of(1), "cost", Formula.of("by_strategy(a = 0, b = " + sum + ")")))));
        goTo("Tornado");

        clickOn(named("Show the data"));
        settle();
        // Rash is lowest at 100 - 1.96 * 10.
        assertThat(textsIn(".table-view"))
                .contains("80.4")
                .containsAll(events.stream()
                        .map(event -> table.name() + "[" + event + ", cost]")
                        .toList());
    }
}
