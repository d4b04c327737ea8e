package org.sojourn.ui.controls.board;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.sojourn.ui.controls.kit.Ui;

/** Something that can be done to a board's selection by a key or from its context menu. */
public record Command(String title, String keys, BooleanSupplier applies, Runnable action) {
    /** The keys are as {@link KeyCombination#valueOf} reads them, with a comma between alternatives; blank for none. */
    private Stream<KeyCombination> combinations() {
        return Stream.of(keys.split(", ")).filter(key -> !key.isEmpty()).map(KeyCombination::valueOf);
    }

    /** Gives a board these keys, and a context menu of those commands that apply. */
    public static void install(Board board, List<Command> commands) {
        board.addEventHandler(KeyEvent.KEY_PRESSED, event -> commands.stream()
                .filter(command -> command.combinations().anyMatch(keys -> keys.match(event))
                        && command.applies().getAsBoolean())
                .findFirst()
                .ifPresent(command -> {
                    event.consume();
                    // After the key has been typed, or a letter would land in a field that the command moves to.
                    Platform.runLater(command.action());
                }));
        ContextMenu menu = new ContextMenu();
        Runnable fill = () -> menu.getItems()
                .setAll(commands.stream()
                        .filter(command -> command.applies().getAsBoolean())
                        .map(command -> Ui.menuItem(command.title(), command.action()))
                        .toList());
        board.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
        // The right button also pans, so the menu waits until it is let go where it was pressed.
        board.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.SECONDARY && event.isStillSincePress()) {
                fill.run();
                menu.show(board, event.getScreenX(), event.getScreenY());
            }
        });
        board.setOnContextMenuRequested(event -> {
            if (event.isKeyboardTrigger()) {
                fill.run();
                menu.show(board, event.getScreenX(), event.getScreenY());
            }
        });
    }
}
