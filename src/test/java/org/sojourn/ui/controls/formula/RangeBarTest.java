package org.sojourn.ui.controls.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.WindowTestBase;

class RangeBarTest extends WindowTestBase {
    @Test
    void movingOneEndLeavesTheFormulaOfTheOther() {
        RangeBar bar = start("50 + 30", "120");
        onFx(bar::requestFocus);
        push(KeyCode.LEFT);
        settle();
        assertThat(ends()).containsExactly("50 + 30", "120");
        assertThat(bar.getLowValue()).isEqualTo(80);

        // The track runs from 0 to 200, in steps of 2.
        push(KeyCode.TAB);
        settle();
        push(KeyCode.RIGHT);
        settle();
        assertThat(ends()).containsExactly("50 + 30", "122");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(ends()).containsExactly("50 + 30", "120");
    }

    @Test
    void aMultipleOfTheBaseValueStaysOne() {
        RangeBar bar = start("base * 0.8", "base * 1.2");
        drag(bar.lookup(".high-thumb")).dropBy(400, 0);
        settle();
        assertThat(ends()).containsExactly("base * 0.8", "base * 2");
    }

    @Test
    void endsThatAreNoRangeCannotBeDragged() {
        assertThat(start("120", "80").isDisabled()).isTrue();
    }

    private RangeBar start(String low, String high) {
        Parameter price =
                Parameter.of("price", Formula.of(100)).withLow(Formula.of(low)).withHigh(Formula.of(high));
        Project project = Parameters.added(Starters.of(ModelType.COHORT), price);
        open(project);
        onFx(() -> workspace()
                .navigator()
                .goTo(Place.of(Place.Part.PARAMETER, Named.indexOf(project.parameters(), "price"), price)));
        return lookup(".range-slider").query();
    }

    private List<String> ends() {
        Parameter price = Named.find(project().parameters(), "price").orElseThrow();
        return List.of(price.low().text(), price.high().text());
    }
}
