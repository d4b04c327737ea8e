package org.sojourn.ui.shell.help;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Objects;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.sojourn.ui.controls.kit.AppIcon;
import org.sojourn.ui.controls.kit.Ui;

/** What Sojourn is, its version, and where it keeps its own files. */
public final class AboutBox {
    private AboutBox() {}

    public static void show(Window owner, Path userFolder) {
        String version = Objects.requireNonNullElse(AboutBox.class.getPackage().getImplementationVersion(), "");
        VBox words = new VBox(
                8,
                Ui.label(("Sojourn " + version).strip(), Styles.TITLE_3),
                new Label("Health-economic decision models, by point and click."),
                Ui.hint("Java " + Runtime.version() + " · JavaFX " + System.getProperty("javafx.version")),
                Ui.hint("Preferences, recovery copies and the log are in " + userFolder));
        words.setPrefWidth(380);
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("About Sojourn");
        dialog.getDialogPane().setContent(new HBox(18, AppIcon.view(64), words));
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.show();
    }
}
