package org.sojourn.ui.workspace;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.problem.Problem;

/**
 * An edit that mends a problem, offered beside it in the problem list.
 *
 * @param title what the button says, and the name of the edit
 */
public record Fix(String title, UnaryOperator<Project> change) {
    /** Knows the fixes for some kinds of problem. It is asked on the FX thread, so it must be quick. */
    public interface Finder {
        List<Fix> fixesFor(Project project, Problem problem);
    }
}
