package org.sojourn.ui.workspace;

import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.Model;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;

/** Compiles each project once, however many analyses ask for it, on whichever background thread asks first. */
final class Compilation {
    private @Nullable Entry latest;

    private static final class Entry {
        private final Project project;
        private @Nullable Checked<Model> model;

        Entry(Project project) {
            this.project = project;
        }

        synchronized Checked<Model> model() {
            if (model == null) {
                model = Model.compile(project);
            }
            return model;
        }
    }

    Checked<Model> of(Project project) {
        return entry(project).model();
    }

    private synchronized Entry entry(Project project) {
        if (latest == null || !latest.project.equals(project)) {
            latest = new Entry(project);
        }
        return latest;
    }
}
