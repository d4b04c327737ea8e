package org.sojourn.ui.controls.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Tasks;
import org.sojourn.ui.workspace.Workspace;

class AnalysisViewTest extends WindowTestBase {
    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Queue<Runnable> replies = new ArrayDeque<>();
    private Label content;
    private long now;
    private Workspace own;

    /** An analysis that takes three seconds by its clock, and runs only when the test lets it. */
    @BeforeEach
    void showSlowAnalysis() {
        openWelcome();
        onFx(() -> {
            content = new Label();
            own = Workspaces.of(
                    Starters.of(ModelType.COHORT).withTitle("first"),
                    dialogs,
                    new Tasks(background::add, replies::add, () -> now));
            finishWork();
            Analysis<String> analysis = own.analysis("tornado", (model, work) -> {
                work.progress().stopIfCancelled();
                now += 3_000_000_000L;
                return Checked.of(model.project().title());
            });
            analysis.follow((project, title) -> content.setText(title));
            AnalysisView view = new AnalysisView(own, analysis, content);
            view.setId("analysis");
            ((BorderPane) desktop.window().stage().getScene().getRoot()).setCenter(view);
        });
    }

    @Test
    void runsOnComingIntoViewAndCanBeCancelled() {
        assertThat(textsIn("#analysis")).containsExactly("Running the tornado", "Cancel");
        clickOn("Cancel");
        onFx(this::finishWork);
        assertThat(textsIn("#analysis")).containsExactly("The tornado has not been run", "Run");
    }

    @Test
    void aStaleResultIsGreyedUntilRun() {
        onFx(this::finishWork);
        assertThat(textsIn("#analysis")).containsExactly("first");

        onFx(() -> own.document().edit("Edit", project -> project.withTitle("second")));
        onFx(this::finishWork);
        assertThat(textsIn("#analysis"))
                .containsExactly("first", "These results are from before your last change.", "Run");
        assertThat(content.getOpacity()).isLessThan(0.5);

        clickOn("Run");
        onFx(this::finishWork);
        assertThat(textsIn("#analysis")).containsExactly("second");
        assertThat(content.getOpacity()).isEqualTo(1);
    }

    @Test
    void aBrokenModelSaysWhy() {
        onFx(() -> own.document().edit("Edit", project -> project.withSetting(Setting.HORIZON, "lifetime")));
        onFx(this::finishWork);
        assertThat(textsIn("#analysis"))
                .contains("The tornado cannot run yet", "Go to the problem")
                .anyMatch(text -> text.contains("lifetime"));
    }

    private void finishWork() {
        while (!background.isEmpty()) {
            CompletableFuture.runAsync(background.remove()).join();
            while (!replies.isEmpty()) {
                replies.remove().run();
            }
        }
    }
}
