package org.sojourn.ui.pages.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Level;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.Transition.Kind;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Workspace;

/** The edits that the inspector's forms make. One of a thing that has since been deleted does nothing. */
record FormEdits(Workspace workspace) {
    void changeState(int index, String edit, UnaryOperator<State> change) {
        workspace.edit(edit, now -> index < now.states().size() ? now.changeState(index, change) : now);
    }

    void changeTransition(int index, String edit, UnaryOperator<Transition> change) {
        workspace.edit(edit, now -> index < now.transitions().size() ? now.changeTransition(index, change) : now);
    }

    /** Asks first if other transitions must change with it. The word is what the form calls the kind. */
    void changeKind(int index, Kind kind, String word) {
        List<Transition> before = workspace.project().transitions();
        Project changed = DiagramEdits.withKind(workspace.project(), index, kind);
        long others = IntStream.range(0, before.size())
                .filter(i -> i != index
                        && !before.get(i).equals(changed.transitions().get(i)))
                .count();
        String question = "Change " + others + (others == 1 ? " other transition" : " other transitions") + " too?";
        String detail =
                "Rates and times are used by all of a model's transitions or none, and log-odds by all that leave a state. "
                        + "The formulas are not converted: check that each gives the " + word + ".";
        if (others == 0 || workspace.dialogs().confirm(question, detail, "Change all")) {
            workspace.edit("Change to " + word, now -> changed);
        }
    }

    void addTracker() {
        // A cohort's tracker needs levels, and most are a yes or a no.
        Tracker added = Tracker.named(FreeNames.forValue(workspace.project(), "tracker"))
                .withLevels(
                        workspace.project().type() == ModelType.COHORT ? List.of(Level.of(0), Level.of(1)) : List.of());
        workspace.edit("Add tracker", now -> now.withTrackers(Edits.added(now.trackers(), added)));
    }

    void describeTracker(int index, String edit, UnaryOperator<About> change) {
        if (index < workspace.project().trackers().size()) {
            UnaryOperator<Tracker> described = tracker -> tracker.withAbout(change.apply(tracker.about()));
            workspace.edit(edit, now -> now.withTrackers(Edits.changed(now.trackers(), index, described)));
        }
    }

    void setLevels(int index, List<Level> levels) {
        workspace.edit(
                "Change levels",
                now -> index < now.trackers().size()
                        ? now.withTrackers(Edits.changed(now.trackers(), index, tracker -> tracker.withLevels(levels)))
                        : now);
    }
}
