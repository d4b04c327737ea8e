package org.sojourn.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Analysis.Status;

class AnalysisTest {
    private static final long SECOND = 1_000_000_000L;

    private final Deque<Runnable> background = new ArrayDeque<>();
    private final List<String> completed = new ArrayList<>();
    private long now;
    private long takes;
    private final Workspace workspace = Workspaces.of(
            Starters.of(ModelType.COHORT).withTitle("first"),
            new FakeDialogs(),
            new Tasks(background::add, Runnable::run, () -> now));
    private final Analysis<String> analysis = workspace.projectAnalysis("test", (project, progress) -> {
        progress.stopIfCancelled();
        now += takes;
        progress.report(1, 4);
        completed.add(project.title());
        return project.title().equals("broken")
                ? Checked.error(Place.of(Place.Part.PSA), "It is broken.")
                : Checked.of(project.title());
    });

    @Test
    void followsEditsOnlyWhileWatched() {
        retitle("unseen");
        finish();
        assertThat(completed).isEmpty();

        analysis.watch();
        finish();
        retitle("seen");
        assertThat(analysis.status().get()).isEqualTo(Status.RUNNING);
        assertThat(analysis.current()).isEmpty();
        finish();
        assertThat(analysis.current()).contains("seen");

        analysis.unwatch();
        retitle("unseen again");
        finish();
        assertThat(analysis.status().get()).isEqualTo(Status.WAITING);
        assertThat(analysis.result().get().value()).isEqualTo("seen");
    }

    @Test
    void aNewerEditCancelsAnOlderRun() {
        analysis.watch();
        retitle("second");
        retitle("third");
        finish();
        assertThat(completed).containsExactly("third");
        assertThat(analysis.current()).contains("third");
    }

    @Test
    void aRunThatIgnoresCancelNeverPassesForCurrent() {
        List<String> current = new ArrayList<>();
        analysis.setJob((project, progress) -> Checked.of(project.title()));
        analysis.result()
                .addListener((property, before, result) -> analysis.current().ifPresent(current::add));
        analysis.status()
                .addListener((property, before, status) -> analysis.current().ifPresent(current::add));
        analysis.watch();
        retitle("second");
        finish();
        assertThat(current).containsExactly("second");
    }

    @Test
    void aSlowAnalysisWaitsForRunUntilItIsQuickAgain() {
        takes = 3 * SECOND;
        analysis.watch();
        finish();
        assertThat(analysis.progress().get()).isEqualTo(new ProgressReport(0.25, 9));
        assertThat(analysis.progress().get().timeLeft()).isEqualTo("about 9 seconds left");

        retitle("second");
        finish();
        assertThat(analysis.status().get()).isEqualTo(Status.WAITING);

        takes = SECOND;
        analysis.run();
        finish();
        retitle("third");
        finish();
        assertThat(completed).containsExactly("first", "second", "third");
    }

    @Test
    void undoingBackToTheResultsProjectOrMovingAStateNeedsNoRun() {
        takes = 3 * SECOND;
        analysis.watch();
        finish();
        retitle("second");
        workspace.document().undo();
        workspace
                .document()
                .edit("Move", project -> project.changeState(0, state -> state.withPosition(new Position(1, 2))));
        assertThat(analysis.current()).contains("first");
    }

    @Test
    void cancelAnswersAtOnceAndLeavesNoProblem() {
        analysis.watch();
        analysis.cancel();
        assertThat(analysis.status().get()).isEqualTo(Status.WAITING);
        finish();
        assertThat(completed).isEmpty();
        assertThat(analysis.problems().get()).isEmpty();
    }

    @Test
    void aFailureJoinsTheProblemListAndLeavesItWhenMended() {
        analysis.watch();
        finish();
        retitle("broken");
        finish();
        assertThat(analysis.status().get()).isEqualTo(Status.FAILED);
        assertThat(analysis.result().get().value()).isEqualTo("first");
        assertThat(workspace.problems().get()).extracting(Problem::message).contains("It is broken.");

        workspace.document().undo();
        finish();
        assertThat(workspace.problems().get()).extracting(Problem::message).doesNotContain("It is broken.");
    }

    @Test
    void runningOutOfMemoryIsAMessage() {
        analysis.setJob((project, progress) -> {
            throw new CompletionException(new OutOfMemoryError());
        });
        analysis.run();
        finish();
        assertThat(analysis.problems().get()).singleElement().asString().contains("not enough memory");
    }

    private void retitle(String title) {
        workspace.document().edit("Edit", project -> project.withTitle(title));
    }

    private void finish() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
    }

    @Test
    void oneThatComesAfterAnotherLeavesItTheProcessor() {
        Analysis<String> later = workspace
                .projectAnalysis("later", (project, progress) -> Checked.of(project.title()))
                .after(analysis);
        analysis.watch();
        later.watch();
        finish();
        retitle("second");
        // The newest goes first, so the later one would win if it had been started.
        while (analysis.current().isEmpty()) {
            background.removeLast().run();
        }
        assertThat(later.status().get()).isEqualTo(Status.RUNNING);
        finish();
        assertThat(later.current()).contains("second");
    }

    @Test
    void aSlowStartOfTheWindowDoesNotStopTheAnswerFollowingEdits() {
        now += 5 * SECOND;
        finish();
        retitle("second");
        assertThat(workspace.baseCase().status().get()).isEqualTo(Status.RUNNING);
        now += 5 * SECOND;
        finish();
        retitle("third");
        assertThat(workspace.baseCase().status().get()).isEqualTo(Status.WAITING);
    }
}
