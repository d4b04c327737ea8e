package org.sojourn.ui;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.ui.workspace.MenuEntry;

/** What features add to the menu bar, in order within each menu. The window's own items are in {@code ui.frame}. */
public final class Menus {
    private Menus() {}

    public static List<MenuEntry> all() {
        List<MenuEntry> items = new ArrayList<>();
        return items;
    }
}
