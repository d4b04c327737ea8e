package org.sojourn.ui.frame;

import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.sojourn.ui.storage.UserPreferences;

/** Opens a window at the size that the last one closed at, as far as the screen allows. */
final class WindowSizes {
    private static final double LEAST_WIDTH = 1024;
    private static final double LEAST_HEIGHT = 600;
    private static final double TITLE_BAR = 40;

    private WindowSizes() {}

    static Scene scene(Parent root, Stage stage, UserPreferences preferences) {
        UserPreferences.WindowSize last = preferences.windowSize();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(
                root,
                Math.min(Math.max(last.width(), LEAST_WIDTH), screen.getWidth()),
                Math.min(Math.max(last.height(), LEAST_HEIGHT), screen.getHeight() - TITLE_BAR));
        stage.setMinWidth(Math.min(LEAST_WIDTH, scene.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, scene.getHeight()));
        stage.setMaximized(last.maximised());
        stage.setOnHiding(event -> preferences.setWindowSize(
                stage.isMaximized() || stage.isFullScreen()
                        ? new UserPreferences.WindowSize(last.width(), last.height(), true)
                        : new UserPreferences.WindowSize(scene.getWidth(), scene.getHeight(), false)));
        return scene;
    }
}
