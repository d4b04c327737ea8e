package org.sojourn.ui;

import static org.sojourn.ui.workspace.PageEntry.Section.MODEL;

import java.util.ArrayList;
import java.util.List;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Place.Part;
import org.sojourn.ui.settings.SettingsPage;
import org.sojourn.ui.tables.TablesPage;
import org.sojourn.ui.workspace.PageEntry;

/** The page list, top to bottom within each section. A project opens on the first page that applies to it. */
public final class Pages {
    private Pages() {}

    public static List<PageEntry> all() {
        List<PageEntry> pages = new ArrayList<>();
        pages.add(PageEntry.of(MODEL, "Data tables", Feather.DATABASE, TablesPage::new)
                .editing(Part.TABLE));
        pages.add(PageEntry.of(MODEL, "Settings", Feather.SETTINGS, SettingsPage::new)
                .editing(Part.SETTINGS, Part.PROJECT, Part.PSA));
        return pages;
    }
}
