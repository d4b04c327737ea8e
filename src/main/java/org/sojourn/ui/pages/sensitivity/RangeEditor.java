package org.sojourn.ui.pages.sensitivity;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.ui.controls.chart.NamePicker;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.whatif.RangeCells;
import org.sojourn.ui.controls.whatif.VariedParameters;
import org.sojourn.ui.workspace.Workspace;

/** One parameter of a curve or a map, with its two ends. */
final class RangeEditor extends VBox {
    private final Workspace workspace;
    private final VariedParameters variable;
    private final Place place;
    private final Function<SensitivitySetup, RangeSetup> read;
    private final BiFunction<SensitivitySetup, RangeSetup, SensitivitySetup> write;
    private final NamePicker parameter;
    private final FormulaField from;
    private final FormulaField to;
    private String byDefault = "";

    /** @param name what a screen reader calls the parameter */
    RangeEditor(
            Workspace workspace,
            VariedParameters variable,
            String name,
            Place place,
            Function<SensitivitySetup, RangeSetup> read,
            BiFunction<SensitivitySetup, RangeSetup, SensitivitySetup> write) {
        super(8);
        this.workspace = workspace;
        this.variable = variable;
        this.place = place;
        this.read = read;
        this.write = write;
        parameter = new NamePicker(
                name,
                "Choose a parameter…",
                picked -> set("Change the varied parameter", RangeCells.firstStretch(workspace.project(), picked)));
        from = new FormulaField(workspace, name + ", from").brief();
        to = new FormulaField(workspace, name + ", to").brief();
        getChildren().addAll(parameter, Inspector.row("From", from), Inspector.row("To", to));
        workspace.document().follow(project -> refresh());
        variable.onChange(this::refresh);
    }

    /** Shows the parameter that the analysis took, while the set-up names none. */
    void showDefault(String name) {
        byDefault = name;
        refresh();
    }

    /** Takes the keyboard if the place is one of its own. */
    void reveal(Place wanted) {
        if (wanted.equals(place.within("from"))) {
            from.focus();
        } else if (wanted.equals(place.within("to"))) {
            to.focus();
        } else if (wanted.field().startsWith(place.field())) {
            parameter.requestFocus();
        }
    }

    private RangeSetup shown() {
        RangeSetup saved = read.apply(workspace.project().setups().sensitivity());
        boolean usesDefault =
                saved.parameter().isEmpty() && Named.indexOf(workspace.project().parameters(), byDefault) >= 0;
        return usesDefault ? new RangeSetup(byDefault, saved.from(), saved.to()) : saved;
    }

    private void refresh() {
        RangeSetup stretch = shown();
        Optional<Parameter> own = Named.find(workspace.project().parameters(), stretch.parameter());
        parameter.show(variable.parameters(), stretch.parameter());
        from.prompt(own.map(found -> found.low().text()).orElse(""))
                .show(place.within("from"), stretch.from(), typed -> set("Change range", shown().withFrom(typed)));
        to.prompt(own.map(found -> found.high().text()).orElse(""))
                .show(place.within("to"), stretch.to(), typed -> set("Change range", shown().withTo(typed)));
    }

    private void set(String editName, RangeSetup stretch) {
        workspace
                .document()
                .edit(
                        editName,
                        project -> project.changeSetups(
                                setups -> setups.withSensitivity(write.apply(setups.sensitivity(), stretch))));
    }
}
