package org.sojourn.presentation;

import org.sojourn.core.model.project.Project;

/** What tells a reader the meaning of ± in a simulation's results. Each is blank for any other model. */
public final class ErrorNote {
    private ErrorNote() {}

    /** To follow a table's title. */
    public static String inTitle(Project project) {
        return project.type().isSimulated() ? " (± Monte Carlo standard error)" : "";
    }

    /** To follow a sentence. */
    public static String sentence(Project project) {
        return project.type().isSimulated() ? " ± is the Monte Carlo standard error." : "";
    }

    /** To follow a sentence above lines. */
    public static String bands(Project project) {
        return project.type().isSimulated() ? " Bands are ± one Monte Carlo standard error." : "";
    }
}
