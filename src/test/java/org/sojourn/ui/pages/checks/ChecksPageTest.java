package org.sojourn.ui.pages.checks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.ui.testing.WindowTestBase;

class ChecksPageTest extends WindowTestBase {
    @Test
    void failuresComeFirstAndLeadToTheirCause() {
        openSample("sick-sicker");
        goTo("Checks");
        assertThat(textsIn("#verdicts"))
                .startsWith("Failed", "Few are still alive at the horizon")
                .contains("Not applicable");

        enter(named("Most who may be alive at the horizon"), "20");
        assertThat(project().setups().checks().limit(ChecksSetup.Limit.ALIVE_AT_HORIZON))
                .isEqualTo(0.2);
        assertThat(textsIn("#checks")).contains("11 passed, 0 failed, 1 not applicable");

        onFx(() -> workspace().document().undo());
        clickOn("Go there");
        settle();
        assertThat(lookup("#checks").tryQuery()).isEmpty();
    }

    @Test
    void theScenarioOfEqualInputsIsChosenInThePage() {
        openSample("sick-sicker");
        goTo("Checks");
        clickOn(named("Scenario of equal inputs")).clickOn("None");
        settle();
        assertThat(String.join(" ", textsIn("#verdicts")))
                .contains("with the formulas of No treatment for every strategy");
    }
}
