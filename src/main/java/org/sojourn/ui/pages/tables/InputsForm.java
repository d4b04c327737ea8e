package org.sojourn.ui.pages.tables;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.kit.Form;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Makes the selected column's cells inputs, with a range and a distribution. */
final class InputsForm extends Form {
    private final CheckBox isInput = new CheckBox();
    private final Label hint = Ui.hint("");
    private final Picker<InputsViewModel.Shape> shape =
            new Picker<>("Distribution of the column", chosen -> use(model -> model.choose(chosen, model.error())));
    private final Picker<String> error =
            new Picker<>("Standard error", chosen -> use(model -> model.choose(model.shape(), chosen)));
    private final Picker<String> key = new Picker<>("Row names", chosen -> use(model -> model.setKey(chosen)));
    private final Map<String, FormulaField> formulas = new LinkedHashMap<>();
    private final VBox details = new VBox(8, Inspector.row("Distribution", shape), Inspector.row("Std. error", error));
    private @Nullable InputsViewModel shown;

    InputsForm(Workspace workspace) {
        isInput.setAccessibleText("Column holds inputs");
        isInput.setMnemonicParsing(false);
        isInput.setOnAction(event -> use(model -> model.setInput(isInput.isSelected())));
        for (String field : List.of("distribution", "low", "high")) {
            String title = field.equals("distribution") ? "Drawn from" : field.equals("low") ? "Low" : "High";
            FormulaField formula = new FormulaField(workspace, title).brief();
            formulas.put(field, formula);
            details.getChildren().add(Inspector.row(title, formula));
        }
        addSection("Inputs", isInput, hint, details, Inspector.row("Row names", key));
    }

    void show(InputsViewModel model) {
        shown = model;
        isInput.setText("The column " + model.column() + " holds inputs");
        isInput.setSelected(model.isInput());
        isInput.setDisable(!model.canBeInput());
        hint.setText(
                !model.canBeInput()
                        ? "This column names the rows. Select a column of values."
                        : model.isInput() && !model.example().isEmpty()
                                ? "Each cell is a parameter, listed as " + model.example()
                                        + ". In a formula, put its row and column in quotes."
                                : "Inputs can be varied in the tornado, the PSA and scenarios.");
        key.show(model.keys(), name -> name, model.key());
        Ui.setShown(details, model.isInput());
        InputsViewModel.Shape now = model.shape();
        shape.show(List.copyOf(EnumSet.complementOf(EnumSet.of(InputsViewModel.Shape.OTHER))), one -> one.title, now);
        error.show(
                model.errors(),
                one -> one.equals(InputsViewModel.SHARE_OF_VALUE) ? "20% of the value" : one.replace("`", ""),
                model.error());
        showHolder(error, now != InputsViewModel.Shape.NONE && now != InputsViewModel.Shape.OTHER);
        formulas.forEach((field, formula) -> formula.edit(model.place(field)));
    }

    private void use(Consumer<InputsViewModel> edit) {
        if (shown != null) {
            edit.accept(shown);
        }
    }
}
