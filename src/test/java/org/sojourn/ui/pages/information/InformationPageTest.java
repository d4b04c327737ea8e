package org.sojourn.ui.pages.information;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.presentation.Display;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.SharedPsa;

class InformationPageTest extends WindowTestBase {
    @Test
    void theSliderAndThePopulationChangeTheAnswerWithoutNewDraws() {
        openSample("sick-sicker");
        goTo("Value of information");
        Psa drawn = psa();
        assertThat(words()).contains("Treatment is best in every draw");

        clickOn("Go to the ICER");
        settle();
        double wtp = Math.rint(drawn.means().of(1).step().orElseThrow().icer());
        Display display = Display.of(project());
        assertThat(words())
                .contains("ending all uncertainty is worth "
                        + display.money(drawn.at(wtp).evpi()) + " a person");

        enter(named("Years that the decision stands"), "1");
        assertThat(words())
                .contains("or " + display.shortMoney(10_000 * drawn.at(wtp).evpi()) + " over 1 year.");
        assertThat(psa()).isSameAs(drawn);

        onFx(() -> ((ToggleButton) lookup("By willingness to pay").query()).fire());
        assertThat(words()).contains("The 4 highest of 13 are drawn");
    }

    @Test
    void groupsAreMadeByTickingAndUndone() {
        openSample("hip-replacement");
        edit(project -> project.withSetups(Setups.NONE).withSetting(Setting.WTP, "2200"));
        goTo("Value of information");
        clickOn("Groups").clickOn("Add group");
        settle();
        enter(named("Group name"), "Surgery");
        clickOn("Death at a revision").clickOn("Further revision");
        settle();
        assertThat(project().setups().information().groups())
                .containsExactly(new InformationSetup.Group("Surgery", List.of("p_op_revision", "p_rerevision")));
        assertThat(textsIn("#information .table-view")).contains("Surgery");

        clickOn("Add the usual groups");
        settle();
        assertThat(textsIn("#information .table-view")).contains("Prosthesis failure", "Utilities");
        onFx(() -> workspace().document().undo());
        clickOn(named("Remove this group"));
        settle();
        assertThat(words()).contains("There are no groups yet");
    }

    @Test
    void aModelWithoutDistributionsIsToldWhatToAdd() {
        openSample("sick-sicker");
        edit(project -> project.withParameters(project.parameters().stream()
                .map(parameter -> parameter.withDistribution(Formula.NONE))
                .toList()));
        goTo("Value of information");
        assertThat(words()).contains("Give some parameters a distribution");
    }

    @Test
    void theDriversTabRanksTheParameters() {
        openSample("oncology");
        goTo("Probabilistic");
        clickOn("Drivers");
        settle();
        assertThat(textsIn("#probabilistic"))
                .contains(
                        "Extra net benefit: what drives its uncertainty",
                        "Hazard ratio of death",
                        "lowers net benefit");
        clickOn(named("Variance of")).clickOn("Cost");
        settle();
        assertThat(textsIn("#probabilistic")).contains("Extra cost: what drives its uncertainty");
    }

    private Psa psa() {
        return TestDesktop.onFx(
                () -> SharedPsa.of(workspace()).analysis().current().orElseThrow());
    }

    private String words() {
        return String.join("\n", textsIn("#information"));
    }
}
