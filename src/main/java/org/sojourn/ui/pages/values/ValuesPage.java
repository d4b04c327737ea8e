package org.sojourn.ui.pages.values;

import java.util.List;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The Costs and effects page. */
public final class ValuesPage extends PageLayout implements Page {
    private final ValuesViewModel model;
    private final List<ValuesTab> tabs;

    public ValuesPage(Workspace workspace) {
        model = new ValuesViewModel(workspace);
        tabs = List.of(
                new GridTab(workspace, "Values", model.running),
                new GridTab(workspace, "One-off values", model.oneOff),
                new RosterTab(workspace, "Outcomes", "Outcome", model.outcomes),
                new RosterTab(workspace, "Strategies", "Strategy", model.strategies));
        tabs.forEach(tab -> addTab(tab.title, () -> tab).addTools(tab.tools));
        selectedTab()
                .subscribe(chosen -> tabs.forEach(tab -> {
                    Ui.setShown(tab.tools, tab.title.equals(chosen));
                    if (tab.title.equals(chosen)) {
                        setInspector(tab.inspector);
                    }
                }));
    }

    /** Whether a place is a value of an outcome. */
    public static boolean isValue(Place place) {
        return ValuesViewModel.isValue(place);
    }

    @Override
    public void reveal(Place place) {
        for (SheetModel rows : model.sheetsFor(place)) {
            ValuesTab tab = tabs.stream()
                    .filter(one -> one.model.equals(rows))
                    .findFirst()
                    .orElseThrow();
            selectTab(tab.title);
            if (tab.sheet.reveal(place)) {
                return;
            }
        }
    }
}
