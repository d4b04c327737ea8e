package org.sojourn.ui.pages.sensitivity;

import java.util.Optional;
import javafx.scene.layout.VBox;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.ui.controls.chart.NamePicker;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.RangeBar;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.whatif.VariedParameters;
import org.sojourn.ui.workspace.Workspace;

/** One parameter of a curve or a map, with its two ends. */
final class RangeEditor extends VBox {
    private final Workspace workspace;
    private final VariedParameters variable;
    private final SensitivityViewModel.Axis axis;
    private final NamePicker parameter;
    private final FormulaField from;
    private final FormulaField to;
    private final RangeBar bar;

    /** @param name what a screen reader calls the parameter */
    RangeEditor(Workspace workspace, VariedParameters variable, String name, SensitivityViewModel.Axis axis) {
        super(8);
        this.workspace = workspace;
        this.variable = variable;
        this.axis = axis;
        parameter = new NamePicker(name, "Choose a parameter…", axis::choose);
        from = new FormulaField(workspace, name + ", from").brief();
        to = new FormulaField(workspace, name + ", to").brief();
        bar = new RangeBar(workspace, name + ", range");
        getChildren().addAll(parameter, Inspector.row("From", from), Inspector.row("To", to), bar);
        workspace.follow(project -> refresh());
        variable.onChange(this::refresh);
        axis.byDefault.subscribe(this::refresh);
    }

    /** Takes the keyboard if the place is one of its own. */
    void reveal(Place wanted) {
        if (wanted.equals(axis.place.within("from"))) {
            from.focus();
        } else if (wanted.equals(axis.place.within("to"))) {
            to.focus();
        } else if (wanted.field().startsWith(axis.place.field())) {
            parameter.requestFocus();
        }
    }

    private void refresh() {
        RangeSetup range = axis.shown();
        Optional<Parameter> own = Named.find(TableInputs.allParameters(workspace.project()), range.parameter());
        parameter.show(variable.parameters(), range.parameter());
        Formula low = own.map(Parameter::low).orElse(Formula.NONE);
        Formula high = own.map(Parameter::high).orElse(Formula.NONE);
        from.prompt(low.text()).show(axis.place.within("from"), range.from(), axis::setFrom);
        to.prompt(high.text()).show(axis.place.within("to"), range.to(), axis::setTo);
        bar.show(
                range.parameter(),
                new RangeBar.End(range.from().isBlank() ? low : range.from(), axis::setFrom),
                new RangeBar.End(range.to().isBlank() ? high : range.to(), axis::setTo));
    }
}
