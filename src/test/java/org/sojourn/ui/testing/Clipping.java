package org.sojourn.ui.testing;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableCell;
import javafx.scene.text.Text;
import org.sojourn.ui.controls.sheet.Sheet;

/** Finds the words that a window has had to cut short. */
public final class Clipping {
    private Clipping() {}

    /** The full text of each, on the FX thread. The cells of sheets and tables are left out, as they have tooltips. */
    public static Stream<String> in(Node node) {
        if (!node.isVisible() || node instanceof Sheet || node instanceof TableCell) {
            return Stream.empty();
        }
        if (node instanceof Labeled labeled
                && labeled.getText() != null
                && labeled.getChildrenUnmodifiable().stream()
                        .anyMatch(child -> child instanceof Text shown
                                && shown.getText().endsWith("...")
                                && !labeled.getText().endsWith("..."))) {
            return Stream.of(labeled.getText());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(Clipping::in)
                : Stream.empty();
    }
}
