package org.sojourn.ui.pages.scenarios;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.workspace.Workspace;

/** The scenario being edited, and the edits of the list. */
public final class ScenarioEdits {
    private final Workspace workspace;
    private final ReadOnlyIntegerWrapper chosen = new ReadOnlyIntegerWrapper();

    public ScenarioEdits(Workspace workspace) {
        this.workspace = workspace;
    }

    ReadOnlyIntegerProperty chosen() {
        return chosen.getReadOnlyProperty();
    }

    void select(int index) {
        chosen.set(Math.max(0, index));
    }

    /** -1 while there are none. A deleted one's place is taken by its neighbour. */
    int index() {
        return Math.min(chosen.get(), workspace.project().scenarios().size() - 1);
    }

    Optional<Scenario> scenario() {
        return index() < 0
                ? Optional.empty()
                : Optional.of(workspace.project().scenarios().get(index()));
    }

    public Place place() {
        return scenario()
                .map(scenario -> Place.of(Place.Part.SCENARIO, index(), scenario))
                .orElse(Place.of(Place.Part.SCENARIO));
    }

    public void add() {
        append("Add scenario", Scenario.named("scenario"));
    }

    public void duplicate() {
        scenario()
                .ifPresent(old -> append(
                        "Duplicate scenario",
                        old.about().label().isBlank()
                                ? old
                                : old.withAbout(
                                        old.about().withLabel(old.about().label() + " (copy)"))));
    }

    void delete() {
        if (index() >= 0) {
            Deleting.ask(workspace, List.of(place()));
        }
    }

    Project changed(Project project, UnaryOperator<Scenario> change) {
        return index() < 0 ? project : project.withScenarios(Edits.changed(project.scenarios(), index(), change));
    }

    private void append(String editName, Scenario scenario) {
        workspace
                .document()
                .edit(
                        editName,
                        project -> project.withScenarios(Edits.added(
                                project.scenarios(),
                                scenario.withName(FreeNames.among(project.scenarios(), scenario.name())))));
        select(workspace.project().scenarios().size() - 1);
    }
}
