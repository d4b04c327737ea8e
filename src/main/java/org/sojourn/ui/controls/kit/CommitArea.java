package org.sojourn.ui.controls.kit;

import java.util.function.Consumer;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;

/** Several lines of text that take effect on leaving them. Tab leaves, and Escape brings back what was there. */
public final class CommitArea extends TextArea {
    private static final int MOST_ROWS = 16;
    /** The padding and border, and room for a scroll bar. */
    private static final double SIDES = 40;

    private final Committer committer;

    /** It grows from so many rows to fit its text. The name is what a screen reader calls it. */
    public CommitArea(String name, int rows, Consumer<String> commit) {
        committer = new Committer(this, name, commit);
        setWrapText(true);
        setPrefRowCount(rows);
        setMinHeight(USE_PREF_SIZE);
        Runnable fit = () -> setPrefRowCount(Math.max(rows, Math.min(MOST_ROWS, linesOfText())));
        textProperty().subscribe(text -> fit.run());
        widthProperty().subscribe(width -> fit.run());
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

    private int linesOfText() {
        if (getLength() == 0 || getWidth() <= SIDES) {
            return 1;
        }
        Text ruler = new Text(" ");
        ruler.setFont(getFont());
        double line = ruler.getLayoutBounds().getHeight();
        ruler.setText(getText());
        ruler.setWrappingWidth(getWidth() - SIDES);
        return (int) Math.round(ruler.getLayoutBounds().getHeight() / line);
    }
}
