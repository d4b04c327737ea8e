package org.sojourn.ui.help;

import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.sojourn.ui.kit.AppIcon;

/** A window that stays open beside the project, of which there is one of each title. */
final class HelpWindow {
    private HelpWindow() {}

    static void show(Window owner, String title, Supplier<Scene> content) {
        Window.getWindows().stream()
                .filter(window -> title.equals(window.getUserData()))
                .findFirst()
                .ifPresentOrElse(Window::requestFocus, () -> open(owner, title, content.get()));
    }

    private static void open(Window owner, String title, Scene scene) {
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setUserData(title);
        stage.setTitle(title + " – Sojourn");
        stage.getIcons().setAll(AppIcon.images());
        stage.setScene(scene);
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.show();
    }
}
