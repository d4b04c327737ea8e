package org.sojourn.ui.pages.partitioned;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.FormulaRows;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.DeathBox;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** One state's name, curve and values. What a state in its position cannot have is shown only while it has it. */
final class StateInspector extends Inspector {
    private final Workspace workspace;
    private final NameField name;
    private final AboutEditor about;
    private final FormulaField curve;
    private final FormulaField initial;
    private final FormulaField inflow;
    private final Label valuesHeading = Ui.caption("");
    private final FormulaRows values;
    private final FormulaRows entryValues;
    private final DeathBox death;
    private final VBox form;
    private int index;

    StateInspector(Workspace workspace, PartitionedViewModel model) {
        this.workspace = workspace;
        name = new NameField(workspace);
        curve = new FormulaField(workspace, "Curve");
        initial = new FormulaField(workspace, "People at the start").brief().prompt("1");
        inflow = new FormulaField(workspace, "Inflow").brief();
        values = new FormulaRows(workspace, "values", "in this state", "0");
        entryValues = new FormulaRows(workspace, "entry_values", "on entry", "0");
        about = new AboutEditor((edit, change) -> model.describe(index, edit, change));
        Node fit = Ui.link("Fit a curve to data", () -> workspace.navigator().goTo(Place.of(Place.Part.FIT)));
        death = new DeathBox(workspace);
        form = new VBox(
                section("", row("Name", name)),
                section("Curve: the time until past this state", curve, fit),
                section("", valuesHeading, values),
                section("Once, on entry", entryValues),
                section("People at the start", initial),
                section("Inflow, which this type of model cannot have", inflow),
                section("", death),
                section("", about));
    }

    void show(int index) {
        Project project = workspace.project();
        if (index >= project.states().size()) {
            show("No state");
            return;
        }
        this.index = index;
        State state = project.states().get(index);
        Place place = Place.of(Place.Part.STATE, index, state);
        boolean isLast = index == project.states().size() - 1;
        boolean isYearly = project.settings().valuesPer() == Settings.ValuesPer.YEAR;
        name.edit(place);
        curve.edit(place.at("curve"));
        initial.edit(place.at("initial"));
        inflow.edit(place.at("inflow"));
        valuesHeading.setText(isYearly ? "For each year here" : "For each cycle here");
        values.show(place, project.outcomes(), state.values().keySet());
        entryValues.show(place, project.outcomes(), state.entryValues().keySet());
        death.show(project, index);
        about.show(state.about());
        Ui.setShown(curve.getParent(), !isLast || state.curve().isPresent());
        Ui.setShown(
                entryValues.getParent(),
                index == 0 || isLast || !state.entryValues().isEmpty());
        Ui.setShown(initial.getParent(), index == 0 || state.initial().isPresent());
        Ui.setShown(inflow.getParent(), state.inflow().isPresent());
        showForm(state.title(), form);
    }

    /** Gives the keyboard to the field of a place in the state that is shown. */
    void focus(Place place) {
        switch (place.field()) {
            case "curve" -> curve.focus();
            case "initial" -> initial.focus();
            case "inflow" -> inflow.focus();
            default -> name.focus();
        }
        values.focus(place);
        entryValues.focus(place);
    }
}
