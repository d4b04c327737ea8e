package org.sojourn.ui.values;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.welcome.Starters;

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
}
