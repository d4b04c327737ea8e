package org.sojourn.ui.controls.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Setting;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.SharedPsa;

/** The results pages in the real window. The hip model's figures are heemod 1.1.0's. */
class ResultPagesTest extends WindowTestBase {
    private Figure figure(String titleStart) {
        return TestDesktop.onFx(() -> lookup(".chart-pane").queryAllAs(ChartPane.class).stream()
                .map(ChartPane::figure)
                .filter(figure -> figure.title().startsWith(titleStart))
                .findFirst()
                .orElseThrow());
    }

    private void choose(String menu, String item) {
        clickOn(named(menu)).clickOn(item);
        settle();
    }

    @Test
    void theAnswerAndTheTornadoFollowAnEdit() {
        openSample("hip-replacement");
        goTo("Summary");
        assertThat(textsIn("#summary")).contains("£2,199", "£293,337", "14.67");
        goTo("Tornado");
        assertThat(figure("Extra net benefit").subtitle()).contains("£792");
        edit(project -> project.changeParameter(
                Named.indexOf(project.parameters(), "age0"), age -> age.withValue(Formula.of("50"))));
        assertThat(figure("Extra net benefit").subtitle()).contains("£2,238");
        choose("Measure", "ICER");
        assertThat(figure("ICER").subtitle()).contains("£173 per QALY");
        goTo("Summary");
        assertThat(textsIn("#summary")).contains("£173");
    }

    @Test
    void tenThousandDrawsAreRunExploredAndExported() throws IOException {
        openSample("hip-replacement");
        goTo("Probabilistic");
        enter(named("Draws"), "10000");
        clickOn("#run-psa");
        settle();
        Object run = TestDesktop.onFx(
                () -> SharedPsa.of(workspace()).analysis().current().orElseThrow());
        assertThat(figure("Cost-effectiveness plane").subtitle()).contains("4,000 of 10,000 draws");

        clickOn("Acceptability");
        settle();
        enter(named("Willingness to pay amount"), "£1,000");
        assertThat(figure("Value of perfect information").subtitle()).startsWith("At £1,000 per QALY");
        onFx(named("Willingness to pay")::requestFocus);
        push(KeyCode.END);
        settle();
        assertThat(figure("Value of perfect information").subtitle()).startsWith("At £40,000 per QALY");
        assertThat(TestDesktop.onFx(
                        () -> SharedPsa.of(workspace()).analysis().current().orElseThrow()))
                .isSameAs(run);

        dialogs.willChoose(folder.resolve("draws.csv"));
        choose("Export the probabilistic results", "Every draw as CSV…");
        assertThat(Files.readAllLines(folder.resolve("draws.csv")))
                .hasSize(10_001)
                .first()
                .asString()
                .startsWith("draw,")
                .contains("cost_np1");
    }

    @Test
    void aChartHasATooltipZoomsAndIsCopiedAndSaved() throws IOException {
        openSample("hip-replacement");
        goTo("Over time");
        Node canvas = lookup(".chart-canvas").query();
        moveTo(canvas).moveBy(3, 3);
        assertThat(textsIn(".chart-tip"))
                .singleElement()
                .asString()
                .startsWith("Years: ")
                .contains("Dead: ");

        drag(canvas).dropBy(120, 80);
        settle();
        assertThat(textsIn("#over-time")).contains("Reset zoom");
        push(KeyCode.DIGIT0);
        assertThat(textsIn("#over-time")).doesNotContain("Reset zoom");
        push(KeyCode.EQUALS);
        assertThat(textsIn("#over-time")).contains("Reset zoom");

        for (String kind : List.of("PNG", "SVG", "CSV")) {
            dialogs.willChoose(folder.resolve(kind));
            choose("Copy, save or zoom the chart", (kind.equals("CSV") ? "Save data as " : "Save as ") + kind + "…");
        }
        assertThat(ImageIO.read(folder.resolve("PNG").toFile()).getWidth()).isGreaterThan(2000);
        assertThat(folder.resolve("SVG")).content().contains("People in each state");
        assertThat(Files.readAllLines(folder.resolve("CSV"))).hasSize(62);

        dialogs.willChoose(folder.resolve("absent/chart.svg"));
        choose("Copy, save or zoom the chart", "Save as SVG…");
        assertThat(dialogs.said()).singleElement().asString().startsWith("chart.svg was not saved");

        clickOn(named("Show the data"));
        settle();
        clickOn("98%").push(KeyCode.SHORTCUT, KeyCode.C);
        settle();
        assertThat(TestDesktop.onFx(() -> Clipboard.getSystemClipboard().getString()))
                .startsWith("Cycle\tYears\t")
                .contains("\n1\t1\t0%\t98%\t");
    }

    @Test
    void aTreeHasNoPagesOverTimeAndSaysWhatItsTornadoNeeds() {
        open(Projects.of("tree", "'tree': {'only': {'name': 'root', 'values': {'cost': 250, 'qaly': 3}}}"));
        goTo("Summary");
        assertThat(textsIn(".root"))
                .contains("only costs 250 and gives 3.00 QALYs a person.")
                .doesNotContain("Over time", "Patients");
        goTo("Tornado");
        assertThat(textsIn("#tornado")).contains("No parameter has a range");
        goTo("Probabilistic");
        assertThat(textsIn("#probabilistic")).contains("No parameter has a distribution");
    }

    @Test
    void aSimulationShowsItsErrorsAndExportsItsPatients() throws IOException {
        open(Projects.workedCase("individual-tracker").withSetting(Setting.PATIENTS, "200"));
        goTo("Summary");
        assertThat(textsIn("#summary"))
                .anyMatch(text -> text.contains("Monte Carlo standard error, from 200 patients"));
        goTo("Patients");
        choose("Patients shown", "25 patients");
        assertThat(figure("Patients").table().rows().stream()
                        .map(row -> row.get(0).text())
                        .distinct())
                .hasSize(25);

        dialogs.willChoose(folder.resolve("patients.csv"));
        choose("Export the histories", "All 200 patients as CSV…");
        double cost = Files.readAllLines(folder.resolve("patients.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[1].equals(project().strategies().get(0).title()) && !cells[5].isEmpty())
                .mapToDouble(cells -> Double.parseDouble(cells[5]))
                .average()
                .orElseThrow();
        assertThat(cost).isCloseTo(Projects.run(project()).incremental().of(0).cost(), Offset.offset(1e-6));
    }

    @Test
    void anAmountTypedAsItsFieldShowsItIsUnderstoodInGerman() {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        try {
            openSample("hip-replacement");
            goTo("Probabilistic");
            for (String typed : List.of("£25,000", "25.000")) {
                onFx(SharedPsa.of(workspace())::resetWtp);
                enter(named("Willingness to pay amount"), typed);
                assertThat(TestDesktop.onFx(
                                () -> SharedPsa.of(workspace()).wtp().get()))
                        .isEqualTo(25_000);
            }
            enter(named("Draws"), "2,000");
            assertThat(project().psa().draws()).isEqualTo(2000);
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }
}
