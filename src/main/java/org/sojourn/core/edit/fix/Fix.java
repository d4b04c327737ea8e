package org.sojourn.core.edit.fix;

import java.util.function.UnaryOperator;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.project.Project;

/**
 * An edit that mends a problem, offered beside it in the problem list.
 *
 * @param title what the button says, and the name of the edit
 */
public record Fix(String title, UnaryOperator<Project> change) {

    public static Fix of(Remedy.Change change) {
        return new Fix(change.title(), project -> project.withSetting(change.setting(), change.value()));
    }
}
