package org.sojourn.ui.pages.partitioned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.WindowTestBase;

class PartitionedPageTest extends WindowTestBase {
    @Test
    void aStateIsAddedNamedGivenACurveMovedAndDeleted() {
        Project start = Starters.of(ModelType.PARTITIONED_SURVIVAL)
                .changeState(0, state -> state.withCurve(Formula.of("exponential(r_progress)")));
        open(start);
        clickOn("State").write("relapsed", 0).push(KeyCode.ENTER);
        enter(named("Curve"), "exponential(0.18)");
        enter(named("QALYs in this state"), "0.7");
        assertThat(Named.names(project().states())).containsExactly("well", "relapsed", "sick", "dead");
        assertThat(project().states().get(1).curve()).isEqualTo(Formula.of("exponential(0.18)"));
        assertThat(project().states().get(1).values()).containsExactly(Map.entry("qaly", Formula.of("0.7")));

        clickOn(named("Move the state down"));
        settle();
        assertThat(Projects.problems(project()))
                .anyMatch(problem -> problem.contains("Progressed lies above that of relapsed"));
        clickOn(named("Delete the state"));
        settle();
        assertThat(project()).isEqualTo(start);
    }
}
