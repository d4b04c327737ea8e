package org.sojourn.ui.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.ui.workspace.Tasks;
import org.sojourn.ui.workspace.Workspace;

/** What must hold of any run of edits: it can be undone and redone, and every project on the way can be saved and opened. */
public final class EditHistories {
    private EditHistories() {}

    /** The editor gives what makes the next edit, or at times none. */
    public static void check(Project first, Function<Workspace, Runnable> editor) {
        // Nothing runs: only the edits are under test.
        Workspace workspace = Workspaces.of(first, new FakeDialogs(), new Tasks(work -> {}, Runnable::run, () -> 0));
        Runnable edit = editor.apply(workspace);
        List<Project> history = new ArrayList<>(List.of(first));
        for (int step = 0; step < 70; step++) {
            edit.run();
            Project now = workspace.project();
            if (!now.equals(history.get(history.size() - 1))) {
                history.add(now);
                assertThat(ProjectFiles.parse(ProjectFiles.toJson(now), "edited")
                                .orElseThrow())
                        .isEqualTo(now);
            }
        }
        assertThat(history).hasSizeGreaterThan(25);
        Project last = workspace.project();
        assertThat(Review.of(last)).allMatch(problem -> !problem.message().isBlank());
        for (int i = history.size() - 2; i >= 0; i--) {
            workspace.document().undo();
            assertThat(workspace.project()).isEqualTo(history.get(i));
        }
        assertThat(workspace.document().unsaved().get()).isFalse();
        history.forEach(each -> workspace.document().redo());
        assertThat(workspace.project()).isEqualTo(last);
    }
}
