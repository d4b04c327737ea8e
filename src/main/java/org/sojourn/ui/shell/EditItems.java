package org.sojourn.ui.shell;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.UndoActions;
import org.jspecify.annotations.Nullable;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Workspace;

/** The Edit menu: undo and redo by name, and the clipboard for whatever has the focus. */
final class EditItems {
    private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
    private static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Shift+Z");
    private static final KeyCombination ALSO_REDO = KeyCombination.valueOf("Shortcut+Y");
    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    private EditItems() {}

    static List<MenuItem> of(Workspace workspace, Node view, Scene scene) {
        Document document = workspace.document();
        MenuItem undo = step("Undo", "Undone: ", document.undoName(), document::undo, workspace, scene);
        MenuItem redo = step("Redo", "Redone: ", document.redoName(), document::redo, workspace, scene);
        undo.setAccelerator(UNDO);
        redo.setAccelerator(MAC ? REDO : ALSO_REDO);
        // A text field swallows these keys even when it has no typing of its own to take back.
        view.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean undoing = UNDO.match(event);
            if ((undoing || REDO.match(event) || ALSO_REDO.match(event))
                    && !hasOwnHistory(scene.getFocusOwner(), undoing)) {
                (undoing ? undo : redo).fire();
                event.consume();
            }
        });
        return List.of(
                undo,
                redo,
                new SeparatorMenuItem(),
                key("Cut", KeyCode.X, scene),
                key("Copy", KeyCode.C, scene),
                key("Paste", KeyCode.V, scene),
                key("Select all", KeyCode.A, scene));
    }

    private static MenuItem step(
            String verb, String done, ReadOnlyStringProperty name, Runnable step, Workspace workspace, Scene scene) {
        MenuItem item = Ui.menuItem(verb, () -> {
            Ui.commitTyping(scene);
            if (!name.get().isEmpty()) {
                workspace.announce(done + name.get());
                step.run();
            }
        });
        name.subscribe(edit -> {
            item.setText(
                    edit.isEmpty()
                            ? verb
                            : verb + " " + edit.substring(0, 1).toLowerCase(Locale.ROOT) + edit.substring(1));
            item.setDisable(edit.isEmpty());
        });
        return item;
    }

    private static boolean hasOwnHistory(@Nullable Node focused, boolean undoing) {
        if (focused instanceof TextInputControl text) {
            return undoing ? text.isUndoable() : text.isRedoable();
        }
        return focused instanceof UndoActions text && (undoing ? text.isUndoAvailable() : text.isRedoAvailable());
    }

    /** Fields, tables and the diagram each know their own clipboard keys, so the item presses the key for the user. */
    private static MenuItem key(String title, KeyCode code, Scene scene) {
        return Ui.menuItem(title, () -> Optional.ofNullable(scene.getFocusOwner())
                .ifPresent(focused ->
                        focused.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, !MAC, false, MAC))));
    }
}
