package org.sojourn.ui.shell;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.sojourn.ui.shell.storage.UserPreferences;

/** Opens a window at the size that the last one closed at, as far as the screen allows. */
final class WindowSizes {
    private static final double LEAST_WIDTH = 1240;
    private static final double LEAST_HEIGHT = 600;
    private static final double COLLAPSED_WIDTH = 220;
    private static final double WIDEST_FRAME = 20;
    private static final double CASCADE_STEP = 32;
    private static final int MOST_CORRECTIONS = 3;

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

    /** Sets a new window a little off another, which it would otherwise hide exactly. */
    static void cascade(Stage stage, Stage other) {
        Rectangle2D screen = Screen.getScreensForRectangle(other.getX(), other.getY(), 1, 1).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        double x = other.getX() + CASCADE_STEP;
        double y = other.getY() + CASCADE_STEP;
        if (!stage.isMaximized()) {
            stage.setX(x + stage.getWidth() <= screen.getMaxX() ? x : screen.getMinX());
            stage.setY(y + stage.getHeight() <= screen.getMaxY() ? y : screen.getMinY());
        }
    }

    /**
     * Under GTK, JavaFX 21 can lose a race with the window manager, and a window that has just opened collapses to its
     * least size, or a dialog lands in the screen's corner. On a busy computer that can come many seconds late, so
     * this watches until the user does something there. It gives up after a few times, as a tiling window manager may
     * mean it.
     */
    static void holdOpeningSize(Stage stage) {
        double width = stage.getWidth();
        double height = stage.getHeight();
        double collapsed = Math.max(stage.getMinWidth(), COLLAPSED_WIDTH) + WIDEST_FRAME;
        AtomicInteger corrections = new AtomicInteger(MOST_CORRECTIONS);
        PauseTransition settled = new PauseTransition(Duration.millis(40));
        settled.setOnFinished(event -> {
            if (!stage.isShowing() || stage.isMaximized() || corrections.get() <= 0) {
                return;
            }
            Window owner = stage.getOwner();
            boolean shrunk = stage.getWidth() < width - WIDEST_FRAME && stage.getWidth() <= collapsed;
            boolean cornered = owner != null && stage.getX() <= 0 && stage.getY() <= 0;
            if (shrunk) {
                stage.setWidth(width);
                stage.setHeight(height + (owner == null ? 0 : stage.getScene().getY()));
            }
            if (cornered) {
                stage.setX(owner.getX() + (owner.getWidth() - width) / 2);
                stage.setY(owner.getY() + (owner.getHeight() - height) / 2);
            }
            if (shrunk || cornered) {
                corrections.decrementAndGet();
            } else if (stage.getWidth() < width - WIDEST_FRAME) {
                corrections.set(0); // The user is dragging its edge.
            }
        });
        Stream.of(stage.widthProperty(), stage.heightProperty(), stage.xProperty(), stage.yProperty())
                .forEach(bound -> bound.addListener((property, before, now) -> settled.play()));
        stage.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> corrections.set(0));
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> corrections.set(0));
        settled.play();
    }
}
