package org.sojourn.ui.shell.help;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.sojourn.ui.controls.kit.AppIcon;
import org.sojourn.ui.controls.kit.Ui;

/** A page under a search box, in one window of each title. It has no owner, so that a project can be brought in front of it on a small screen. */
abstract class HelpWindow extends BorderPane {
    final TextField search = Ui.styled(new TextField(), "search");

    /** @param example what the search box suggests */
    HelpWindow(String title, String example) {
        search.setPromptText("Search, such as “" + example + "”");
        search.setAccessibleText("Search the " + title.toLowerCase(Locale.ROOT));
        HBox.setHgrow(search, Priority.ALWAYS);
        setTop(Ui.styled(new HBox(Ui.label(title, "page-title"), search), "page-bar"));
    }

    static Scene show(String title, Supplier<Scene> content) {
        Optional<Window> shown = Window.getWindows().stream()
                .filter(window -> title.equals(window.getUserData()))
                .findFirst();
        Scene scene = shown.map(Window::getScene).orElseGet(content);
        shown.ifPresentOrElse(window -> raise((Stage) window), () -> open(title, scene));
        return scene;
    }

    private static void raise(Stage stage) {
        stage.setIconified(false);
        stage.toFront();
        stage.requestFocus();
    }

    private static void open(String title, Scene scene) {
        Stage stage = new Stage();
        stage.setMinWidth(640);
        stage.setMinHeight(360);
        stage.setUserData(title);
        stage.setTitle(title + " – Sojourn");
        stage.getIcons().setAll(AppIcon.images());
        stage.setScene(scene);
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE || (event.getCode() == KeyCode.W && event.isShortcutDown())) {
                stage.close();
            }
        });
        stage.show();
    }
}
