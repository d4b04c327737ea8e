package org.sojourn.ui.pages.parameters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The inspector's sections for several parameters at once. */
final class ManyForm extends VBox {
    private final Workspace workspace;
    private final CommitField group = new CommitField("Group of the selected parameters", this::regroup);
    private final VBox together;
    private List<Integer> indexes = List.of();

    ManyForm(Workspace workspace, Ranges ranges) {
        this.workspace = workspace;
        TextField percent = new TextField("20");
        percent.setAccessibleText("Percent either way");
        percent.setPrefColumnCount(3);
        ObservableValue<Double> typed = percent.textProperty().map(text -> Typed.number(text.replace("%", ""))
                .map(TypedNumber::value)
                .orElse(0.0));
        Button set = Ui.button("Set ranges", () -> ranges.byPercent(indexes, typed.getValue()));
        set.disableProperty().bind(typed.map(share -> share <= 0 || share > 100));
        percent.setOnAction(event -> set.fire());
        HBox byPercent = new HBox(6, new Label("Value ±"), percent, new Label("%"), Ui.spacer(), set);
        byPercent.setAlignment(Pos.CENTER_LEFT);
        together = Inspector.section(
                "Draw them together",
                wide(Ui.button(
                        "As shares of a whole (Dirichlet)",
                        () -> join(new Joint.Dirichlet(
                                names(), DirichletRows.countsBehind(workspace.project(), names()))))),
                wide(Ui.button(
                        "With a covariance matrix",
                        () -> join(CovarianceRows.squared(new Joint.Multinormal(names(), List.of()))))));
        getChildren()
                .addAll(
                        Inspector.section(
                                "Ranges, for the tornado",
                                byPercent,
                                wide(Ui.button(
                                        "From their distributions (95%)", () -> ranges.fromDistributions(indexes))),
                                wide(Ui.button("Clear their ranges", () -> ranges.clear(indexes))),
                                Ui.hint(
                                        "Parameters that are worked out from others get no ± range: they follow those others.")),
                        Inspector.section("Group", group),
                        together);
    }

    void show(List<Integer> selected) {
        indexes = selected;
        List<String> groups = parameters().map(Parameter::group).distinct().toList();
        group.show(groups.size() == 1 ? groups.get(0) : "");
        group.setPromptText(groups.size() == 1 ? "No group" : "Several groups");
        Ui.setShown(
                together,
                selected.size() <= 50
                        && names().stream().allMatch(name -> Parameters.jointOf(workspace.project(), name)
                                .isEmpty()));
    }

    private Stream<Parameter> parameters() {
        return indexes.stream().map(workspace.project().parameters()::get);
    }

    private List<String> names() {
        return parameters().map(Parameter::name).toList();
    }

    private void regroup(String name) {
        List<Parameter> all = new ArrayList<>(workspace.project().parameters());
        indexes.forEach(index -> all.set(index, all.get(index).withGroup(name.strip())));
        workspace.document().edit("Change group", project -> project.withParameters(all));
    }

    private void join(Joint joint) {
        workspace.navigator().goTo(JointsView.add(workspace, joint));
    }

    private static Button wide(Button button) {
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
