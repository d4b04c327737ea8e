package org.sojourn.ui.controls.board;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;

/** Moves the keyboard between a board and its inspector. */
public final class Focus {
    private Focus() {}

    /** Lets a form that has just been shown take the keyboard, and scrolls to the field that took it, if any did. */
    public static void within(Inspector inspector, Runnable take) {
        inspector.open();
        inspector.applyCss();
        inspector.layout();
        take.run();
        Node owner = inspector.getScene() == null ? null : inspector.getScene().getFocusOwner();
        // Not isFocusWithin, which can be true while the keyboard is elsewhere.
        if (owner != null
                && Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(inspector::equals)) {
            Ui.scrollTo(inspector, owner);
        }
    }

    /** Escape, when no field has a use for it, leaves the inspector. */
    public static void backOnEscape(Inspector inspector, Supplier<Node> target) {
        inspector.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                target.get().requestFocus();
                event.consume();
            }
        });
    }
}
