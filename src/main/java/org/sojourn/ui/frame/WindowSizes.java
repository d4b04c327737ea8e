package org.sojourn.ui.frame;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.sojourn.ui.storage.UserPreferences;

/** Opens a window at the size that the last one closed at, as far as the screen allows. */
final class WindowSizes {
    private static final double LEAST_WIDTH = 1240;
    private static final double LEAST_HEIGHT = 600;
    private static final double COLLAPSED_WIDTH = 220;

    private WindowSizes() {}

    static void restore(Stage stage, UserPreferences preferences) {
        UserPreferences.WindowSize last = preferences.windowSize();
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setWidth(Math.min(Math.max(last.width(), LEAST_WIDTH), screen.getWidth()));
        stage.setHeight(Math.min(Math.max(last.height(), LEAST_HEIGHT), screen.getHeight()));
        stage.setMinWidth(Math.min(LEAST_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(LEAST_HEIGHT, screen.getHeight()));
        stage.setMaximized(last.maximised());
        stage.setOnHiding(event -> preferences.setWindowSize(
                stage.isMaximized() || stage.isFullScreen()
                        ? new UserPreferences.WindowSize(last.width(), last.height(), true)
                        : new UserPreferences.WindowSize(stage.getWidth(), stage.getHeight(), false)));
    }

    /**
     * Under GTK, JavaFX 21 can lose a race with the window manager, and a window that has just opened collapses to its
     * least size, or a dialog lands in the screen's corner. This puts it back, a few times at most, as a tiling
     * window manager may mean it.
     */
    static void holdOpeningSize(Stage stage) {
        double width = stage.getWidth();
        double height = stage.getHeight();
        Timeline checks = new Timeline();
        for (int millis : new int[] {40, 120, 300, 700, 1500, 3000}) {
            checks.getKeyFrames().add(new KeyFrame(Duration.millis(millis), event -> {
                if (stage.isShowing()
                        && !stage.isMaximized()
                        && stage.getWidth() < width
                        && stage.getWidth() <= Math.max(stage.getMinWidth(), COLLAPSED_WIDTH)) {
                    stage.setWidth(width);
                    stage.setHeight(height
                            + (stage.getOwner() == null ? 0 : stage.getScene().getY()));
                }
                Window owner = stage.getOwner();
                if (stage.isShowing() && owner != null && stage.getX() <= 0 && stage.getY() <= 0) {
                    stage.setX(owner.getX() + (owner.getWidth() - width) / 2);
                    stage.setY(owner.getY() + (owner.getHeight() - height) / 2);
                }
            }));
        }
        checks.play();
    }
}
