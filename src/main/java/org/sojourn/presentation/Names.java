package org.sojourn.presentation;

import org.sojourn.core.model.project.Project;

/** What tables, figures and sentences call a project's things. */
public final class Names {

    private Names() {}

    public static Cell strategyCell(Project project, int index) {
        return Cell.strategy(project.strategyTitle(index), index);
    }

    /** {@code at £20,000 per QALY}. */
    public static String atWtp(Project project) {
        return Display.of(project).at(project.settings().wtp());
    }

    public static String state(Project project, int index) {
        return project.states().get(index).title();
    }

    /** {@code a against b}, or {@code a} alone where they are the same. */
    public static String against(Project project, int strategy, int versus) {
        return project.strategyTitle(strategy)
                + (strategy == versus ? "" : " against " + project.strategyTitle(versus));
    }
}
