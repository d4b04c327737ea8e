package org.sojourn.ui.pages.values;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.testfx.util.WaitForAsyncUtils;

class ValuesPageTest extends WindowTestBase {
    @Test
    void aNewOutcomeGetsTheRoleThatWasChosen() {
        open(Starters.of(ModelType.COHORT));
        onFx(() -> workspace().navigator().goTo("Costs and effects"));
        settle();
        clickOn("Outcomes").clickOn("Outcome").push(KeyCode.DOWN).push(KeyCode.ENTER);
        settle();
        write("drugs", 0).push(KeyCode.ENTER);
        settle();
        assertThat(project().outcomes()).last().isEqualTo(Outcome.of("drugs", Outcome.Role.COST));
    }

    @Test
    void aPlainNumberIsNotShownBackRounded() {
        Project starter = Starters.of(ModelType.COHORT);
        Place cost = Place.of(Place.Part.STATE, 0, starter.states().get(0)).at("values", "cost");
        open(FormulaPlaces.set(starter, cost, Formula.of(2086.5)));
        onFx(() -> workspace().navigator().goTo(cost));
        settle();
        assertThat(textsIn(".inspector")).contains("2086.5").noneMatch(text -> text.contains("2,08"));
    }

    @Test
    void deletingAStrategyWarnsThatItsTreeGoesToo() {
        open(Samples.named("screening").open().orElseThrow());
        onFx(() -> workspace()
                .navigator()
                .goTo(Place.of(
                        Place.Part.STRATEGY,
                        0,
                        workspace().project().strategies().get(0))));
        settle();
        clickOn(named("Delete"));
        settle();
        assertThat(dialogs.said()).singleElement().asString().contains("No screening", "decision tree is deleted");
        assertThat(project().strategies()).as("after Cancel").hasSize(2);
    }

    @Test
    void aNoteOfSeveralLinesStaysAboveWhatIsTyped() {
        open(Starters.of(ModelType.COHORT));
        goTo("Costs and effects");
        onFx(named("Values")::requestFocus);
        write("look_up(", 0);
        settle();
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(onScreen(".formula-note").getHeight()).isGreaterThan(45);
        assertThat(onScreen(".formula-note").getMaxY())
                .isLessThanOrEqualTo(onScreen(".formula-input.sheet-editor").getMinY());
    }

    private Bounds onScreen(String selector) {
        Node node = lookup(selector).query();
        return TestDesktop.onFx(() -> node.localToScreen(node.getLayoutBounds()));
    }
}
