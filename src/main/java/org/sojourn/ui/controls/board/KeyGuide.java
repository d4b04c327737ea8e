package org.sojourn.ui.controls.board;

import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.sojourn.ui.controls.kit.Ui;

/** What the mouse and the keys do, for an inspector with nothing selected. */
public final class KeyGuide extends GridPane {
    /** Each line is a key, a colon and what it does. */
    public KeyGuide(String... lines) {
        setHgap(10);
        setVgap(5);
        getColumnConstraints().add(new ColumnConstraints(112));
        String shortcut = System.getProperty("os.name").startsWith("Mac") ? "⌘" : "Ctrl";
        for (int i = 0; i < lines.length; i++) {
            String[] parts = lines[i].replace("Ctrl", shortcut).split(": ", 2);
            Label key = Ui.wrapping(Ui.label(parts[0], "key-name"));
            Label meaning = Ui.hint(parts[1]);
            setValignment(key, VPos.TOP);
            setValignment(meaning, VPos.TOP);
            addRow(i, key, meaning);
        }
    }
}
