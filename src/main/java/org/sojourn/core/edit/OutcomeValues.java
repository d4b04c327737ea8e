package org.sojourn.core.edit;

import java.util.Map;
import java.util.function.BiFunction;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.TreeNodes;
import org.sojourn.core.model.problem.Place;

/** Visits every map from outcomes to formulas. */
final class OutcomeValues {
    private OutcomeValues() {}

    static Project rewrite(Project project, BiFunction<Place, Map<String, Formula>, Map<String, Formula>> change) {
        Project changed = project.withStrategies(Edits.each(
                        project.strategies(),
                        (i, strategy) -> strategy.withStartValues(change.apply(
                                Place.of(Place.Part.STRATEGY, i, strategy).at("start_values"),
                                strategy.startValues()))))
                .withStates(Edits.each(project.states(), (i, state) -> {
                    Place at = Place.of(Place.Part.STATE, i, state);
                    return state.withValues(change.apply(at.at("values"), state.values()))
                            .withEntryValues(change.apply(at.at("entry_values"), state.entryValues()));
                }))
                .withTransitions(Edits.each(
                        project.transitions(),
                        (i, move) ->
                                move.withValues(change.apply(Place.of(i, move).at("values"), move.values()))));
        return TreeNodes.rewrite(changed, (at, node) -> node.withValues(change.apply(at.at("values"), node.values())));
    }
}
