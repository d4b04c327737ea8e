package org.sojourn.ui.controls.formula;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.Parameter;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Offers to make an unknown name a parameter, and takes its value on the spot. */
final class NewParameterOffer extends VBox {
    private final FieldEdits edits;
    private final Label question = Ui.wrapping(new Label());
    private final TextField value = new TextField();
    private String name = "";

    NewParameterOffer(Workspace workspace, Runnable afterwards) {
        edits = new FieldEdits(workspace);
        getStyleClass().add("formula-offer");
        Runnable add = () -> {
            Parameter wanted = Parameter.of(name, Typed.formula(value.getText(), workspace));
            if (edits.canBeParameter(name)) {
                afterwards.run();
                edits.addParameter(wanted);
            }
        };
        value.setPromptText("Its value");
        value.setPrefColumnCount(4);
        value.setOnAction(event -> add.run());
        HBox.setHgrow(value, Priority.ALWAYS);
        getChildren().addAll(question, new HBox(6, value, Ui.button("Add", add)));
        show(List.of());
    }

    void show(List<String> unknown) {
        String first =
                unknown.stream().filter(edits::canBeParameter).findFirst().orElse("");
        if (!first.equals(name)) {
            value.clear();
        }
        name = first;
        question.setText("Make " + name + " a parameter");
        value.setAccessibleText("Value of the new parameter " + name);
        Ui.setShown(this, !name.isEmpty());
    }
}
