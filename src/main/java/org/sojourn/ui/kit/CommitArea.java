package org.sojourn.ui.kit;

import java.util.function.Consumer;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Several lines of text that take effect on leaving them. Tab leaves, and Escape brings back what was there. */
public final class CommitArea extends TextArea {
    private final Committer committer;

    /** @param name what a screen reader calls it */
    public CommitArea(String name, int rows, Consumer<String> commit) {
        committer = new Committer(this, name, commit);
        setWrapText(true);
        setPrefRowCount(rows);
        setMinHeight(USE_PREF_SIZE);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // A text area leaves on Ctrl+Tab, and would type a plain Tab.
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
    }

    /** Shows the project's value, unless that is unchanged and the user is typing over it. */
    public void show(String value) {
        committer.show(value);
    }
}
