package org.sojourn.ui.pages.parameters;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.formula.RangeBar;
import org.sojourn.ui.controls.formula.UsedBy;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Form;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The inspector's sections for one parameter. */
final class ParameterForm extends Form {
    private final Workspace workspace;
    private final ParametersViewModel model;
    private final NameField name;
    private final FormulaField value;
    private final FormulaField low;
    private final FormulaField high;
    private final RangeBar range;
    private final DistributionEditor distribution;
    private final Hyperlink joint;
    private final Button fromDistribution;
    private final UsedBy usedBy;
    private final CommitField unit =
            new CommitField("Unit", text -> edit("Change unit", old -> old.withUnit(text.strip())));
    private final CommitField group =
            new CommitField("Group", text -> edit("Change group", old -> old.withGroup(text.strip())));
    private final AboutEditor about =
            new AboutEditor((title, change) -> edit(title, old -> old.withAbout(change.apply(old.about()))));
    private int index;

    ParameterForm(Workspace workspace, ParametersViewModel model) {
        this.model = model;
        Ranges ranges = model.ranges;
        this.workspace = workspace;
        name = new NameField(workspace);
        value = new FormulaField(workspace, "Value");
        low = new FormulaField(workspace, "Low").brief();
        high = new FormulaField(workspace, "High").brief();
        range = new RangeBar(workspace, "Range");
        distribution = new DistributionEditor(workspace);
        usedBy = new UsedBy(workspace);
        joint = Ui.link("Drawn together with others", () -> jointOf()
                .ifPresent(at -> workspace.navigator().goTo(Place.numbered(Part.JOINT, at))));
        fromDistribution = Ui.smallButton("From distribution", () -> ranges.fromDistributions(List.of(index)));
        HBox shortcuts = new HBox(
                6,
                Ui.smallButton("±10%", () -> ranges.byPercent(List.of(index), 10)),
                Ui.smallButton("±20%", () -> ranges.byPercent(List.of(index), 20)),
                fromDistribution);
        HBox ends = new HBox(8, half("Low", low), half("High", high));
        addSection("", Inspector.row("Name", name), Ui.field("Value", value));
        addSection("Range, for the tornado", ends, range, shortcuts);
        addSection("Distribution, for the probabilistic analysis", joint, distribution);
        addSection("Used by", usedBy);
        addSection("", Inspector.row("Unit", unit), Inspector.row("Group", group), about);
    }

    void show(int parameter) {
        index = parameter;
        Parameter shown = workspace.project().parameters().get(index);
        Place place = Place.of(Part.PARAMETER, index, shown);
        name.edit(place);
        value.edit(place.at("value"));
        low.edit(place.at("low"));
        high.edit(place.at("high"));
        range.show(
                shown.name(),
                new RangeBar.End(shown.low(), end -> edit("Change range", old -> old.withLow(end))),
                new RangeBar.End(shown.high(), end -> edit("Change range", old -> old.withHigh(end))));
        distribution.show(place);
        Ui.setShown(joint, jointOf().isPresent());
        Ui.setShown(distribution, jointOf().isEmpty() || shown.distribution().isPresent());
        fromDistribution.setDisable(shown.distribution().isBlank() && jointOf().isEmpty());
        usedBy.show(place);
        unit.show(shown.unit());
        group.show(shown.group());
        about.show(shown.about());
    }

    private OptionalInt jointOf() {
        return Parameters.jointOf(
                workspace.project(), workspace.project().parameters().get(index).name());
    }

    private void edit(String title, UnaryOperator<Parameter> change) {
        model.change(List.of(index), title, change);
    }

    private static VBox half(String caption, Node field) {
        VBox half = Ui.field(caption, field);
        half.setPrefWidth(100);
        HBox.setHgrow(half, Priority.ALWAYS);
        return half;
    }
}
