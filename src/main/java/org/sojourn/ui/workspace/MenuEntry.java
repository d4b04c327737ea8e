package org.sojourn.ui.workspace;

import java.util.function.Consumer;

/**
 * An item that a feature adds to the menu bar. A field being typed in is committed before its action runs.
 */
public record MenuEntry(Heading menu, String title, Consumer<Workspace> action) {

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
}
