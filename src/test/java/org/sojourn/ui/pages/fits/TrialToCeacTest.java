package org.sojourn.ui.pages.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.stage.PopupWindow;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.analysis.survival.Partition;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.SharedPsa;

/** From a spreadsheet of patients, as continental Excel saves it, to an acceptability curve, by mouse alone. */
class TrialToCeacTest extends WindowTestBase {
    private static final int PATIENTS = 160;

    /** By arm, for overall survival: the sums that give an exponential fit by hand. */
    private final double[] deaths = new double[2];

    private final double[] months = new double[2];

    @Test
    void aTrialBecomesAnAcceptabilityCurve() throws IOException {
        open(Starters.of(ModelType.PARTITIONED_SURVIVAL));
        goTo(FitsPage.TITLE);
        dialogs.willChoose(Files.writeString(folder.resolve("trial.csv"), trial()));
        press("Import a table…");
        press("Add table");
        goTo(FitsPage.TITLE);

        assertThat(textsIn(".fit-footer")).contains("Use in model").noneMatch(text -> text.startsWith("Use as"));
        press("All arms are pooled. Add arm as a covariate");
        press("Use as the curve of Progression-free");

        press("New");
        press("Survival curves");

        clickOn(named("2 is the event"));
        press("Use as the event");
        pick("Family", "Exponential");
        assertThat(textsIn(".fit-footer")).contains("Use as the curve of Progressed (OS)");
        press("Elsewhere");
        press("As the curve of Progressed (OS)");

        assertThat(Named.names(project().fits())).containsExactly("pfs_fit", "os_fit");
        for (int arm = 0; arm < 2; arm++) {
            assertThat(Partition.of(project(), arm)
                            .orElseThrow()
                            .curves()
                            .get(1)
                            .get(24))
                    .isCloseTo(Math.exp(-24 * deaths[arm] / months[arm]), within(1e-7));
        }

        goTo("Probabilistic");
        press("Acceptability");
        Psa psa = TestDesktop.onFx(
                () -> SharedPsa.of(workspace()).analysis().current().orElseThrow());
        assertThat(Summary.of(psa.draws().drawn("os_fit$rate")).sd())
                .isCloseTo(1 / Math.sqrt(deaths[1]), within(0.015));
        Figure ceac = TestDesktop.onFx(
                () -> lookup(".chart-pane").queryAs(ChartPane.class).figure());
        assertThat(ceac.title()).contains("Acceptability");
        int treated = ceac.table().headers().indexOf("New treatment");
        List<List<Cell>> rows = ceac.table().rows();
        assertThat(rows.get(0).get(treated).number()).isLessThan(0.05);
        assertThat(rows.get(rows.size() - 1).get(treated).number()).isGreaterThan(0.9);
    }

    /** The treated arm comes first in the alphabet, and death is coded 2. */
    private String trial() {
        Random random = new Random(7);
        StringBuilder csv = new StringBuilder("arm;pfs_months;pfs_event;os_months;os_status\r\n");
        for (int patient = 0; patient < PATIENTS; patient++) {
            int arm = patient % 2;
            double progression = 0.1 + Math.rint((arm == 0 ? 70 : 150) * -Math.log(1 - random.nextDouble())) / 10;
            double death = progression + Math.rint(90 * -Math.log(1 - random.nextDouble())) / 10;
            deaths[arm] += death < 36 ? 1 : 0;
            months[arm] += Math.min(36, death);
            csv.append(String.format(
                    Locale.GERMANY,
                    "%s;%.1f;%s;%.1f;%d\r\n",
                    arm == 0 ? "placebo" : "drug",
                    Math.min(36, progression),
                    progression < 36 ? "yes" : "no",
                    Math.min(36, death),
                    death < 36 ? 2 : 1));
        }
        return csv.toString();
    }

    private void pick(String control, String option) {
        clickOn(named(control));
        clickOn((Node node) -> node instanceof Labeled item
                && option.equals(item.getText())
                && node.getScene().getWindow() instanceof PopupWindow);
        settle();
    }

    private void press(String text) {
        clickOn(text);
        settle();
    }
}
