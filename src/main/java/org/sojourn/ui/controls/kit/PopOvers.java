package org.sojourn.ui.controls.kit;

import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.PopOver;

/** Makes the window's pop-overs, which all look and close alike. */
public final class PopOvers {
    private PopOvers() {}

    /** It closes on Escape or a click elsewhere, and that click still counts. */
    public static PopOver of(Node content, PopOver.ArrowLocation arrow) {
        PopOver popOver = new PopOver(content);
        popOver.setArrowLocation(arrow);
        // Without a compositor, the space beside an arrow would be an opaque strip.
        popOver.setArrowSize(0);
        popOver.setCornerRadius(Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW) ? 6 : 0);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setConsumeAutoHidingEvents(false);
        Ui.addStylesheet(popOver.getRoot(), PopOvers.class, "pop-over.css");
        return popOver;
    }

    /** Shows the content above a button of the status bar while that is selected. */
    public static void above(ToggleButton button, Node content) {
        PopOver popOver = of(content, PopOver.ArrowLocation.BOTTOM_LEFT);
        popOver.setOnHidden(event -> button.setSelected(false));
        Ui.onKey(content, "Esc", popOver::hide);
        Runnable place = () -> {
            Bounds at = button.localToScreen(button.getLayoutBounds());
            if (at != null && popOver.isShowing()) {
                popOver.setX(at.getMinX());
                popOver.setY(at.getMinY() - popOver.getHeight() - 2);
            }
        };
        // The window moves itself after a change of size, so it is placed once that is done.
        popOver.heightProperty().subscribe(() -> Platform.runLater(place));
        button.selectedProperty().addListener((property, was, selected) -> {
            if (selected && button.getScene() != null) {
                popOver.show(button);
                place.run();
            } else {
                popOver.hide();
            }
        });
    }
}
