package org.sojourn.ui.pages.present;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

class PresentPageTest extends WindowTestBase {
    @Test
    void theAnswerFollowsSlidersAndFieldsAndTheModelStaysAsItIs() {
        openSample("sick-sicker");
        Project sample = project();
        onFx(() -> workspace().navigator().goTo(PresentPage.FULL_WINDOW));
        String first = verdict();
        assertThat(first).contains("Treatment is the best choice", "of 1,000 draws");
        assertThat(isInView("#answer-strip")).isFalse();

        drag(named("Cost of treatment").lookup(".thumb")).dropBy(400, 0);
        settle();
        assertThat(verdict()).contains("No treatment is the best choice");
        enter(named("Number of draws, value"), "300");
        assertThat(verdict()).contains("of 300 draws");
        assertThat(project()).isEqualTo(sample);
        assertThat(TestDesktop.onFx(() -> workspace().document().undoName().get()))
                .isEmpty();

        clickOn("Reset");
        settle();
        assertThat(verdict()).isEqualTo(first);
        push(KeyCode.ESCAPE);
        settle();
        assertThat(textsIn("#present")).contains("Set up").doesNotContain("Leave");
        assertThat(isInView("#answer-strip")).isTrue();
    }

    @Test
    void aValueOutsideTheRangeIsRefused() {
        openSample("sick-sicker");
        goTo("Present");
        String first = verdict();
        enter(named("Starting age, value"), "105");
        assertThat(verdict()).isEqualTo(first);
    }

    @Test
    void whereTheModelCannotRunNoOldAnswerIsLeftStanding() {
        openSample("sick-sicker");
        edit(project -> project.changeSetups(setups -> setups.withPresent(
                new PresentSetup(List.of(PresentSetup.Input.of(PresentSetup.Kind.PARAMETER, "p_S1H", 0, 1))))));
        goTo("Present");
        enter(named("Recovering, value"), "0.99");
        assertThat(textsIn("#present"))
                .contains("The model cannot run with these values")
                .noneMatch(text -> text.contains("best choice"));
        assertThat(TestDesktop.onFx(() -> workspace().problems().get())).noneMatch(Problem::isError);
        clickOn("Reset them");
        settle();
        assertThat(verdict()).contains("best choice");
    }

    @Test
    void itSaysWhenTheDrawsDoNotStandForTheTable() {
        openSample("sick-sicker");
        goTo("Present");
        assertThat(String.join(" ", textsIn("#present"))).doesNotContain("centred far", "few draws");
        edit(project -> project.withPsa(project.psa().withDraws(100))
                .withParameters(project.parameters().stream()
                        .map(one -> one.name().equals("u_Trt")
                                ? one.withDistribution(Formula.of("uniform(0.76, 0.8)"))
                                : one)
                        .toList()));
        assertThat(String.join(" ", textsIn("#present")))
                .contains("centred far from the table: on average Treatment adds £1,");
    }

    @Test
    void inputsAreChosenInTheSheet() {
        openSample("hip-replacement");
        goTo("Present");
        clickOn("Choose inputs");
        settle();
        clickOn(named("Inputs to present"));
        onFx(() -> ((Sheet) lookup(node -> node instanceof Sheet).query()).select(0, 0));
        onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "c_np1")));
        push(KeyCode.SHORTCUT, KeyCode.V);
        settle();
        assertThat(project().setups().present().inputs())
                .extracting(input -> input.parameter() + " from " + input.min())
                .containsExactly("c_np1 from 0.8 * base");
        assertThat(new InputCells(workspace()).cell(0, 0).text()).isEqualTo("c_np1 (Cost of the new prosthesis)");
        clickOn("Preview");
        settle();
        assertThat(textsIn("#present .dials")).contains("Cost of the new prosthesis", "463.2", "694.8");
    }

    private boolean isInView(String selector) {
        return TestDesktop.onFx(() -> Stream.iterate(lookup(selector).<Node>query(), Objects::nonNull, Node::getParent)
                .allMatch(Node::isVisible));
    }

    private String verdict() {
        return String.join(" ", textsIn("#present-verdict"));
    }
}
