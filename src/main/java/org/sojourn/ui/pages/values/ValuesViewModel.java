package org.sojourn.ui.pages.values;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** The page's four sheets, and which of them hold a place. */
final class ValuesViewModel {
    final ValueRows running;
    final ValueRows oneOff;
    final OutcomeRoster outcomes;
    final StrategyRoster strategies;

    ValuesViewModel(Workspace workspace) {
        running = ValueRows.running(workspace);
        oneOff = ValueRows.oneOff(workspace);
        outcomes = new OutcomeRoster(workspace);
        strategies = new StrategyRoster(workspace);
    }

    /** Whether a place is a value of an outcome. */
    static boolean isValue(Place place) {
        return Stream.of("values.", "entry_values.", "start_values.").anyMatch(place.field()::startsWith);
    }

    /** The sheets to look in, the likeliest first. */
    List<SheetModel> sheetsFor(Place place) {
        if (!isValue(place)) {
            return List.of(place.part() == Place.Part.OUTCOME ? outcomes : strategies);
        }
        return place.field().startsWith("values.") ? List.of(running, oneOff) : List.of(oneOff);
    }
}
