package org.sojourn.ui.workspace;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.sojourn.core.model.problem.Place;

/** What fills the window when an entry of the page list is chosen. It is built when first shown, and then kept. */
public interface Page {
    /** The same node each time. It is in a scene only while the page is in view. */
    Node view();

    default void shown() {}

    default void hidden() {}

    /** Selects the place and brings it into view. The page has been shown first. */
    default void reveal(Place place) {}

    /** Words for the right of the status bar, such as {@code 500 draws · seed 1}. Asked for once each time it is shown. */
    default ObservableValue<String> status() {
        return new SimpleStringProperty("");
    }
}
