package org.sojourn.ui.shell;

import java.util.List;
import java.util.function.Consumer;
import org.sojourn.core.edit.fix.Fix;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Tasks;
import org.sojourn.ui.workspace.Workspace;

/** Finds and makes a problem's fixes. Both may evaluate formulas, so both are done in the background. */
final class ProblemFixes {
    private final Workspace workspace;
    private final Tasks queue;

    ProblemFixes(Workspace workspace) {
        this.workspace = workspace;
        queue = workspace.tasks().inOrder();
    }

    void find(Problem problem, Consumer<List<String>> titles) {
        Project project = workspace.project();
        queue.run(() -> Fixes.of(project, problem).stream().map(Fix::title).toList(), titles);
    }

    /** Looks the fix up again, since the project may have changed while the problem stayed the same. */
    void apply(Problem problem, String title) {
        workspace.editLater(
                title,
                project -> Fixes.of(project, problem).stream()
                        .filter(fix -> fix.title().equals(title))
                        .findFirst()
                        .map(fix -> fix.change().apply(project))
                        .orElse(project),
                () -> {});
    }
}
