package org.sojourn.ui.pages.diagram;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.diagram.Captions;
import org.sojourn.presentation.diagram.Readout;

/** A state or a transition in words, for its tooltip and for a screen reader. */
final class Description {
    private Description() {}

    static String of(DiagramViewModel model, Picked selection) {
        Project project = model.project();
        List<String> lines = new ArrayList<>();
        if (selection.state() >= 0) {
            State state = project.states().get(selection.state());
            double share = model.moment().shares().applyAsDouble(selection.state());
            lines.add(state.title() + (Double.isNaN(share) ? "" : ": " + Display.percent(share) + " of people"));
            project.outcomes().stream()
                    .filter(outcome -> state.values().containsKey(outcome.name()))
                    .forEach(outcome -> lines.add(
                            Display.unit(outcome) + ": " + state.values().get(outcome.name())));
        } else if (selection.transition() >= 0) {
            Transition move = project.transitions().get(selection.transition());
            Readout reading = model.moment().values().move(selection.transition());
            lines.add(DiagramEdits.title(project, move));
            lines.add(
                    move.formula().isBlank() ? "No formula yet" : move.formula().text());
            if (reading.isKnown()) {
                lines.add((move.kind() == Transition.Kind.LOG_ODDS ? "A probability of " : "= ")
                        + Captions.value(move, reading));
            }
        } else {
            lines.add(selection.size() + " selected");
        }
        selection.places(project).stream()
                .flatMap(place -> model.workspace().problemsAt(place).stream())
                .limit(3)
                .forEach(problem -> lines.add("\n" + problem.message()));
        return String.join("\n", lines);
    }
}
