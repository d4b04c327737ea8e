package org.sojourn.ui.pages.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The Costs and effects page. */
public final class ValuesPage implements Page {
    private static final String RUNNING = "Values";
    private static final String ONE_OFF = "One-off values";
    private static final String OUTCOMES = "Outcomes";
    private static final String STRATEGIES = "Strategies";

    private final PageLayout layout = new PageLayout();
    private final Map<String, ValuesTab> tabs = new LinkedHashMap<>();

    public ValuesPage(Workspace workspace) {
        tabs.put(RUNNING, new GridTab(workspace, RUNNING, ValueRows.running(workspace)));
        tabs.put(ONE_OFF, new GridTab(workspace, ONE_OFF, ValueRows.oneOff(workspace)));
        tabs.put(OUTCOMES, new RosterTab(workspace, OUTCOMES, "Outcome", new OutcomeRoster(workspace)));
        tabs.put(STRATEGIES, new RosterTab(workspace, STRATEGIES, "Strategy", new StrategyRoster(workspace)));
        tabs.forEach((title, tab) -> layout.addTab(title, () -> tab).addTools(tab.tools));
        layout.selectedTab()
                .subscribe(chosen -> tabs.forEach((title, tab) -> {
                    Ui.setShown(tab.tools, title.equals(chosen));
                    if (title.equals(chosen)) {
                        layout.setInspector(tab.inspector);
                    }
                }));
    }

    /** Whether a place is a value of an outcome. */
    public static boolean isValue(Place place) {
        return Stream.of("values.", "entry_values.", "start_values.").anyMatch(place.field()::startsWith);
    }

    @Override
    public Node view() {
        return layout;
    }

    @Override
    public void reveal(Place place) {
        List<String> candidates = !isValue(place)
                ? List.of(place.part() == Part.OUTCOME ? OUTCOMES : STRATEGIES)
                : place.field().startsWith("values.") ? List.of(RUNNING, ONE_OFF) : List.of(ONE_OFF);
        for (String title : candidates) {
            layout.selectTab(title);
            if (Objects.requireNonNull(tabs.get(title)).sheet.reveal(place)) {
                return;
            }
        }
    }
}
