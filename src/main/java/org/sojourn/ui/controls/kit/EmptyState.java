package org.sojourn.ui.controls.kit;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Stands where there is nothing to show, and says why and what to add. */
public final class EmptyState extends VBox {
    public EmptyState(Ikon icon, String why, String whatToDo, Node... actions) {
        getStyleClass().add("empty-state");
        Label headline = Ui.label(why, "empty-state-title");
        headline.setWrapText(true);
        HBox buttons = new HBox(8, actions);
        buttons.setAlignment(Pos.CENTER);
        getChildren().addAll(new FontIcon(icon), headline, Ui.hint(whatToDo), buttons);
    }
}
