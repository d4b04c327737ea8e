package org.sojourn.ui.pages.parameters;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.Parameter;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Form;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;

/** The inspector's sections for several parameters at once. */
final class ManyForm extends Form {
    private final ParametersViewModel model;
    private final CommitField group;
    private final VBox together;

    ManyForm(ParametersViewModel model) {
        this.model = model;
        Ranges ranges = model.ranges;
        group = new CommitField("Group of the selected parameters", model::regroup);
        TextField percent = new TextField("20");
        percent.setAccessibleText("Percent either way");
        percent.setPrefColumnCount(3);
        ObservableValue<Double> typed = percent.textProperty().map(text -> Typed.number(text.replace("%", ""))
                .map(TypedNumber::value)
                .orElse(0.0));
        Button set = Ui.button("Set ranges", () -> ranges.byPercent(model.selected(), typed.getValue()));
        set.disableProperty().bind(typed.map(share -> share <= 0 || share > 100));
        percent.setOnAction(event -> set.fire());
        HBox byPercent = Ui.row(6, new Label("Value ±"), percent, new Label("%"), Ui.spacer(), set);
        together = Inspector.section(
                "Draw them together",
                wide("As shares of a whole (Dirichlet)", model::joinAsShares),
                wide("With a covariance matrix", model::joinByCovariance));
        addSection(
                "Ranges, for the tornado",
                byPercent,
                wide("From their distributions (95%)", () -> ranges.fromDistributions(model.selected())),
                wide("Clear their ranges", () -> ranges.clear(model.selected())),
                Ui.hint("Parameters that are worked out from others get no ± range: they follow those others."));
        addSection("Group", group);
        getChildren().add(together);
    }

    void show() {
        List<String> groups =
                model.parameters().stream().map(Parameter::group).distinct().toList();
        group.show(groups.size() == 1 ? groups.get(0) : "");
        group.setPromptText(groups.size() == 1 ? "No group" : "Several groups");
        Ui.setShown(together, model.canJoin());
    }

    private static Button wide(String text, Runnable action) {
        Button button = Ui.button(text, action);
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }
}
