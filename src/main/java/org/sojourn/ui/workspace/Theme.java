package org.sojourn.ui.workspace;

/** The window's colours. Stylesheets use AtlantaFX's {@code -color-*} names, which follow it. */
public enum Theme {
    LIGHT,
    DARK;

    public boolean isDark() {
        return this == DARK;
    }
}
