package org.sojourn.ui.workspace;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.sojourn.core.model.Project;

/**
 * An item that a feature adds to the menu bar. A field being typed in is committed before its action runs.
 */
public record MenuEntry(Heading menu, String title, Consumer<Workspace> action, Predicate<Project> appliesTo) {

    /** The menus of the bar. One with no items is not shown. */
    public enum Heading {
        FILE,
        EDIT,
        MODEL,
        ANALYSIS,
        EXPORT,
        VIEW,
        HELP
    }

    public static MenuEntry of(Heading menu, String title, Consumer<Workspace> action) {
        return new MenuEntry(menu, title, action, project -> true);
    }

    /** It is greyed for other projects. */
    public MenuEntry when(Predicate<Project> appliesTo) {
        return new MenuEntry(menu, title, action, appliesTo);
    }
}
