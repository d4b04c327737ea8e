package org.sojourn.ui;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.ui.controls.exporting.Exporting;
import org.sojourn.ui.controls.exporting.ParameterImport;
import org.sojourn.ui.controls.tables.TableImport;
import org.sojourn.ui.pages.probabilistic.KeptResults;
import org.sojourn.ui.workspace.MenuEntry;

/** What features add to the menu bar, in order within each menu. The window's own items are in {@code ui.frame}. */
public final class Menus {
    private Menus() {}

    public static List<MenuEntry> all() {
        List<MenuEntry> items = new ArrayList<>();
        items.add(new MenuEntry(MenuEntry.Heading.MODEL, "Import a table…", TableImport::chooseFile));
        items.add(new MenuEntry(MenuEntry.Heading.ANALYSIS, "Open PSA results…", KeptResults::open));
        items.add(new MenuEntry(MenuEntry.Heading.ANALYSIS, "Save PSA results…", KeptResults::save));
        items.add(new MenuEntry(MenuEntry.Heading.MODEL, "Import a parameter table…", ParameterImport::start));
        items.addAll(Exporting.menu());
        return items;
    }
}
