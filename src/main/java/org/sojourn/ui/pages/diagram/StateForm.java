package org.sojourn.ui.pages.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.board.ProblemLines;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.FormulaRows;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.DeathBox;
import org.sojourn.ui.controls.kit.Form;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The inspector of a state. A key that does not apply to the model's type shows only while it is set, to be cleared. */
final class StateForm extends Form {
    private final DiagramViewModel model;
    private final NameField name;
    private final ProblemLines problems = new ProblemLines();
    private final Label valuesHeading = Ui.caption("");
    private final FormulaRows values;
    private final FormulaRows entryValues;
    private final FormulaField initial;
    private final FormulaField inflow;
    private final FormulaField curve;
    private final Label startHint = Ui.hint("");
    private final CommitField limit;
    private final DeathBox death;
    private final Leaving leaving;
    private final MenuButton connect = new SearchMenu("Add transition to");
    private final AboutEditor about;

    private final Button earlier;
    private final Button later;
    private final Label order = Ui.hint("");
    private int index;

    StateForm(DiagramViewModel model, Runnable editSelection, Runnable delete) {
        this.model = model;
        Workspace workspace = model.workspace();
        name = new NameField(workspace);
        values = new FormulaRows(workspace, "values", "in this state", "0");
        entryValues = new FormulaRows(workspace, "entry_values", "on entry", "0");
        initial = new FormulaField(workspace, "People at the start").brief();
        inflow =
                new FormulaField(workspace, "People joining each cycle").brief().prompt("0");
        curve = new FormulaField(workspace, "Curve").brief();
        limit = wholeNumber(
                "Limit of state_time",
                "none",
                cycles -> change("Change limit of state_time", state -> state.withStateTimeLimit(cycles)));
        about = new AboutEditor((edit, change) -> change(edit, state -> state.withAbout(change.apply(state.about()))));
        leaving = new Leaving(model);
        death = new DeathBox(workspace);

        earlier = Ui.iconButton("Move the state earlier", Feather.ARROW_UP, () -> model.reorder(index, index - 1));
        later = Ui.iconButton("Move the state later", Feather.ARROW_DOWN, () -> model.reorder(index, index + 1));
        HBox ordering = new HBox(4, order, Ui.spacer(), earlier, later);
        ordering.setAlignment(Pos.CENTER_LEFT);
        // A menu without items would not open.
        connect.getItems().add(new MenuItem());
        connect.setOnShowing(event -> connect.getItems().setAll(targets(model, index, editSelection)));
        Node label = Inspector.row("Label", about.takeLabel());
        addSection("", problems, Inspector.row("Name", name), label, Inspector.row("Curve", curve));
        addSection("", valuesHeading, values);
        addSection("One-off values on entry", entryValues);
        addSection(
                "People who begin here",
                Inspector.row("At the start", initial),
                Inspector.row("Each cycle", inflow),
                startHint);
        addSection("", leaving, connect);
        Node limitHint = Ui.hint("state_time stops counting at this many cycles, which makes long models faster.");
        addSection("Time in this state", Inspector.row("Limit", limit), limitHint);
        addSection("", death);
        addSection("Order in tables and charts", ordering);
        addSection("", about, Ui.button("Delete state", Feather.TRASH_2, delete));
    }

    /** An item for each state that a transition can be added to. */
    static List<MenuItem> targets(DiagramViewModel model, int from, Runnable then) {
        List<State> states = model.project().states();
        return IntStream.range(0, states.size())
                .mapToObj(to -> Ui.menuItem(states.get(to).title() + (to == from ? " (itself)" : ""), () -> {
                    model.connect(from, to);
                    then.run();
                }))
                .toList();
    }

    void show(int index) {
        this.index = index;
        Project project = model.project();
        State state = project.states().get(index);
        Place place = Place.of(Place.Part.STATE, index, state);
        boolean individual = project.type() == ModelType.INDIVIDUAL;
        boolean tree = !project.tree().isEmpty();
        name.edit(place);
        problems.show(model.workspace().problemsAt(place));
        valuesHeading.setText("Values for each "
                + (project.settings().valuesPer() == Settings.ValuesPer.YEAR ? "year" : "cycle")
                + " in this state");
        values.show(place, project.outcomes(), state.values().keySet());
        entryValues.show(place, project.outcomes(), state.entryValues().keySet());
        boolean anyInitial =
                project.states().stream().anyMatch(other -> other.initial().isPresent());
        initial.prompt(index == 0 && !anyInitial ? "1" : "0").edit(place.at("initial"));
        inflow.edit(place.at("inflow"));
        curve.edit(place.at("curve"));
        showHolder(initial, !tree || state.initial().isPresent());
        showHolder(inflow, !individual || state.inflow().isPresent());
        showHolder(curve, state.curve().isPresent());
        startHint.setText(
                tree
                        ? "The tree in front of the model says where people start."
                        : anyInitial
                                ? "A number or a share. C is 1 less the other states'."
                                : "While no state has a number, one person starts in the first.");
        limit.show(state.stateTimeLimit() == 0 ? "" : Integer.toString(state.stateTimeLimit()));
        order.setText("State " + (index + 1) + " of " + project.states().size());
        earlier.setDisable(index == 0);
        later.setDisable(index == project.states().size() - 1);
        death.show(project, index);
        about.show(state.about());
    }

    /** What follows the slider. */
    void showNumbers() {
        leaving.show(index);
    }

    void focus(Place place) {
        switch (place.field()) {
            case "name" -> name.focus();
            case "initial" -> initial.focus();
            case "inflow" -> inflow.focus();
            case "curve" -> curve.focus();
            case "state_time_limit" -> limit.requestFocus();
            default -> {
                values.focus(place);
                entryValues.focus(place);
            }
        }
    }

    private void change(String edit, UnaryOperator<State> change) {
        new FormEdits(model.workspace()).changeState(index, edit, change);
    }
}
