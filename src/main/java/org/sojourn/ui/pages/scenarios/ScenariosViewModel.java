package org.sojourn.ui.pages.scenarios;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The comparison of scenarios, the one being edited, and the edits of the list. */
final class ScenariosViewModel {
    final Analysis<Scenarios> analysis;
    final ChangeCells changes;

    private final Workspace workspace;
    private final ReadOnlyIntegerWrapper chosen = new ReadOnlyIntegerWrapper();

    ScenariosViewModel(Workspace workspace) {
        this.workspace = workspace;
        analysis = workspace.analysis("comparison of scenarios", Scenarios::run);
        changes = new ChangeCells(workspace, this);
    }

    /** Why some scenarios cannot run, and their warnings. */
    static List<String> faults(Scenarios scenarios) {
        return scenarios.problems().stream()
                .map(problem -> Titles.problem(scenarios.base().project(), problem))
                .toList();
    }

    ReadOnlyIntegerProperty chosen() {
        return chosen.getReadOnlyProperty();
    }

    void select(int index) {
        chosen.set(Math.max(0, index));
    }

    void select(String name) {
        select(Named.indexOf(workspace.project().scenarios(), name));
    }

    /** Row 0 of the comparison is the base case. */
    void selectRow(int row) {
        if (row > 0) {
            select(row - 1);
        }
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

    Place place() {
        return scenario()
                .map(scenario -> Place.of(Place.Part.SCENARIO, index(), scenario))
                .orElse(Place.of(Place.Part.SCENARIO));
    }

    void add() {
        append("Add scenario", Scenario.named("scenario"));
    }

    void duplicate() {
        scenario().ifPresent(old -> {
            String label = old.about().label();
            About about = old.about().withLabel(label.isBlank() ? label : label + " (copy)");
            append("Duplicate scenario", old.withAbout(about));
        });
    }

    void delete() {
        if (index() >= 0) {
            Deleting.ask(workspace, List.of(place()));
        }
    }

    void describe(String edit, UnaryOperator<About> change) {
        workspace.edit(edit, project -> changed(project, old -> old.withAbout(change.apply(old.about()))));
    }

    Project changed(Project project, UnaryOperator<Scenario> change) {
        return index() < 0 ? project : project.withScenarios(Edits.changed(project.scenarios(), index(), change));
    }

    private void append(String editName, Scenario scenario) {
        workspace.edit(
                editName,
                project -> project.withScenarios(Edits.added(
                        project.scenarios(),
                        scenario.withName(FreeNames.among(project.scenarios(), scenario.name())))));
        select(workspace.project().scenarios().size() - 1);
    }
}
