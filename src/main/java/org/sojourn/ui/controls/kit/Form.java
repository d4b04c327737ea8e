package org.sojourn.ui.controls.kit;

import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The sections that an {@link Inspector} shows for one kind of thing. */
public class Form extends VBox {
    /** Adds an {@link Inspector#section}. */
    protected final void addSection(String heading, Node... content) {
        getChildren().add(Inspector.section(heading, content));
    }

    /** Shows or hides the row or section that holds a control. */
    protected static void showHolder(Node control, boolean shown) {
        Ui.setShown(control.getParent(), shown);
    }

    /** A field for a count, such as a step. Blank stands for 0. */
    protected static CommitField wholeNumber(String name, String prompt, IntConsumer commit) {
        CommitField field =
                new CommitField(name, text -> commit.accept(text.isBlank() ? 0 : Integer.parseInt(text.strip())));
        field.setPromptText(prompt);
        field.setPrefColumnCount(4);
        return field.accepting(
                text -> text.isBlank() || text.strip().matches("[1-9][0-9]{0,5}"),
                "Write a whole number from 1 up, such as 2, or leave it blank.");
    }
}
