package org.sojourn.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.Analysis;

class StatusLineTest extends WindowTestBase {
    @Test
    void everyRunningAnalysisCanBeCancelled() {
        open(Starters.of(ModelType.COHORT));
        Analysis<?> first = endless("first analysis");
        Analysis<?> second = endless("second analysis");
        try {
            TestDesktop.runOnFx(
                    () -> desktop.window().stage().getScene().getRoot().layout());
            assertThat(textsIn("#status-bar")).contains("Running the first analysis", "1 more running");
            clickOn("1 more running").clickOn(".running-tasks .button");
            assertThat(TestDesktop.onFx(() -> second.status().get())).isEqualTo(Analysis.Status.WAITING);
            clickOn("Cancel");
            assertThat(TestDesktop.onFx(() -> first.status().get())).isEqualTo(Analysis.Status.WAITING);
        } finally {
            onFx(() -> List.of(first, second).forEach(Analysis::cancel));
        }
    }

    @Test
    void theKeyboardGoesThroughTheProblemsIntoAClosedSidePane() {
        Project sound = Starters.of(ModelType.COHORT);
        open(sound.changeParameter(0, parameter -> parameter.withDistribution(Formula.of("nonsense("))));
        goTo("Parameters");
        clickOn(named("Side pane"));
        settle();
        assertThat(lookup(".inspector").queryAll()).isEmpty();

        push(KeyCode.F8);
        settle();
        push(KeyCode.F8);
        settle();
        assertThat(lookup("#problem-list").queryAll()).isEmpty();
        push(KeyCode.F8);
        settle();
        push(KeyCode.SPACE);
        settle();
        assertThat(lookup("#problem-list").queryAll()).isEmpty();
        assertThat(lookup(".inspector").queryAs(Region.class).getWidth()).isBetween(315.0, 325.0);
    }

    private Analysis<?> endless(String name) {
        return TestDesktop.onFx(() -> {
            Analysis<Project> analysis = workspace().projectAnalysis(name, (project, progress) -> {
                while (true) {
                    progress.stopIfCancelled();
                    LockSupport.parkNanos(1_000_000);
                }
            });
            analysis.run();
            desktop.window().stage().getScene().getRoot().applyCss();
            return analysis;
        });
    }
}
