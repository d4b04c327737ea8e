package org.sojourn.ui.controls.kit;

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
}
