package org.sojourn.ui.shell;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.Typeface;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Theme;

/**
 * Gives every window and dialog the theme and the stylesheet, whoever opens it. In the dark theme each root has the
 * style class {@code dark}.
 */
final class Themes {
    private static final boolean LINUX = System.getProperty("os.name").startsWith("Linux");
    private static final Color DARK_GROUND = Color.web("#0d1117");
    private static final List<String> SHEETS = List.of(sheet("/org/sojourn/ui/sojourn.css"), sheet("frame.css"));
    private static final boolean INTER = Typeface.isBundled()
            && Typeface.files().stream().allMatch(file -> Font.loadFont(file.toExternalForm(), 0) != null);

    private final ObservableValue<Theme> theme;
    private final ListChangeListener<Window> onWindowsChanged = this::windowsChanged;

    Themes(ObservableValue<Theme> theme) {
        this.theme = theme;
        theme.subscribe(now -> {
            Application.setUserAgentStylesheet(
                    (now.isDark() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
            List.copyOf(Window.getWindows()).forEach(window -> dress(window.getScene()));
        });
        Window.getWindows().addListener(onWindowsChanged);
    }

    void close() {
        Window.getWindows().removeListener(onWindowsChanged);
    }

    private void windowsChanged(ListChangeListener.Change<? extends Window> change) {
        while (change.next()) {
            for (Window window : change.getAddedSubList()) {
                dress(window.getScene());
                if (LINUX && window instanceof Stage stage) {
                    stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> WindowSizes.holdOpeningSize(stage));
                }
            }
        }
    }

    /** A window that is dressed before it is shown is laid out once, not twice. */
    void dress(@Nullable Scene scene) {
        if (scene != null) {
            if (!scene.getStylesheets().containsAll(SHEETS)) {
                scene.getStylesheets().addAll(0, SHEETS);
            }
            Ui.setStyled(scene.getRoot(), "dark", theme.getValue().isDark());
            Ui.setStyled(scene.getRoot(), "inter", INTER);
            // Without a compositor nothing shows through a pop-up's margin and corners, which would be white.
            boolean opaque = !Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW);
            Ui.setStyled(scene.getRoot(), "opaque", opaque);
            if (opaque || !(scene.getWindow() instanceof PopupWindow)) {
                scene.setFill(theme.getValue().isDark() ? DARK_GROUND : Color.WHITE);
            }
        }
    }

    private static String sheet(String name) {
        return Objects.requireNonNull(Themes.class.getResource(name), name).toExternalForm();
    }
}
