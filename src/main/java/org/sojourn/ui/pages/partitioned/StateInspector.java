package org.sojourn.ui.pages.partitioned;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.FormulaRows;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** One state's name, curve and values. What a state in its position cannot have is shown only while it has it. */
final class StateInspector {
    /** What decides which fields there are. While it holds, they stay, and so does the keyboard. */
    private record Shape(int index, boolean isYearly, Parts parts) {}

    private record Parts(boolean curve, boolean entryValues, boolean initial, boolean inflow) {}

    private static final Shape NOTHING = new Shape(-1, true, new Parts(false, false, false, false));

    private final Workspace workspace;
    private final Inspector inspector = new Inspector();
    private final NameField name;
    private final AboutEditor about;
    private final FormulaRows values;
    private final FormulaRows entryValues;
    private final Map<String, FormulaField> fields = new HashMap<>();
    private Shape shape = NOTHING;

    StateInspector(Workspace workspace, PartitionedViewModel model) {
        this.workspace = workspace;
        name = new NameField(workspace);
        values = new FormulaRows(workspace, "values", "in this state", "0");
        entryValues = new FormulaRows(workspace, "entry_values", "on entry", "0");
        about = new AboutEditor((edit, change) -> model.describe(shape.index(), edit, change));
    }

    Node view() {
        return inspector;
    }

    void show(int index) {
        Project project = workspace.project();
        if (index >= project.states().size()) {
            shape = NOTHING;
            inspector.show("No state");
            return;
        }
        State state = project.states().get(index);
        boolean isLast = index == project.states().size() - 1;
        Parts has = new Parts(
                !isLast || state.curve().isPresent(),
                index == 0 || isLast || !state.entryValues().isEmpty(),
                index == 0 || state.initial().isPresent(),
                state.inflow().isPresent());
        Shape now = new Shape(index, project.settings().valuesPer() == Settings.ValuesPer.YEAR, has);
        Place place = Place.of(Place.Part.STATE, index, state);
        if (!now.equals(shape)) {
            shape = now;
            build(place);
        }
        values.show(place, project.outcomes(), state.values().keySet());
        entryValues.show(place, project.outcomes(), state.entryValues().keySet());
        inspector.setTitle(state.title());
        about.show(state.about());
    }

    /** Gives the keyboard to the field of a place in the state that is shown. */
    void focus(Place place) {
        Optional.ofNullable(fields.get(place.field())).ifPresentOrElse(FormulaField::focus, name::focus);
        values.focus(place);
        entryValues.focus(place);
    }

    private void build(Place place) {
        fields.clear();
        List<Node> sections = new ArrayList<>(List.of(Inspector.section("", Inspector.row("Name", name.edit(place)))));
        if (shape.parts().curve()) {
            sections.add(Inspector.section(
                    "Curve: the time until past this state",
                    field("Curve", place.at("curve")),
                    Ui.link("Fit a curve to data", () -> workspace.navigator().goTo(Place.of(Place.Part.FIT)))));
        }

        sections.add(Inspector.section(shape.isYearly() ? "For each year here" : "For each cycle here", values));
        if (shape.parts().entryValues()) {
            sections.add(Inspector.section("Once, on entry", entryValues));
        }
        if (shape.parts().initial()) {
            sections.add(Inspector.section(
                    "People at the start",
                    field("People at the start", place.at("initial")).brief().prompt("1")));
        }
        if (shape.parts().inflow()) {
            sections.add(Inspector.section(
                    "Inflow, which this type of model cannot have",
                    field("Inflow", place.at("inflow")).brief()));
        }
        sections.add(Inspector.section("", about));
        inspector.show("", sections.toArray(Node[]::new));
    }

    private FormulaField field(String title, Place place) {
        FormulaField field = new FormulaField(workspace, title).edit(place);
        fields.put(place.field(), field);
        return field;
    }
}
