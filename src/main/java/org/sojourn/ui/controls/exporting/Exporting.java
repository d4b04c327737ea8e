package org.sojourn.ui.controls.exporting;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.sojourn.export.formats.Format;
import org.sojourn.export.formats.Formats;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.MenuEntry;
import org.sojourn.ui.workspace.Workspace;

/** The Export menu's items, and the small window with Cancel that shows while one takes more than a moment. */
public final class Exporting {
    private static final Duration MOMENT = Duration.millis(400);

    private Exporting() {}

    public static List<MenuEntry> menu() {
        return Formats.all().stream()
                .map(format -> new MenuEntry(
                        MenuEntry.Heading.EXPORT, format.title() + "…", workspace -> start(workspace, format)))
                .toList();
    }

    /** For a page's own export button too. */
    public static void start(Workspace workspace, Format format) {
        ExportViewModel export = new ExportViewModel(workspace, format);
        Dialog<ButtonType> dialog = progress(export, format);
        PauseTransition wait = new PauseTransition(MOMENT);
        wait.setOnFinished(event -> dialog.show());
        export.running().subscribe((before, running) -> {
            if (running) {
                wait.playFromStart();
            } else {
                wait.stop();
                dialog.close();
            }
        });
        export.start();
    }

    /** Over the window in use, with Cancel. */
    static Dialog<ButtonType> dialog(String title) {
        Dialog<ButtonType> dialog = new Dialog<>();
        Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .ifPresent(dialog::initOwner);
        dialog.setTitle(title);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        return dialog;
    }

    private static Dialog<ButtonType> progress(ExportViewModel export, Format format) {
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(340);
        bar.setStyle("-color-progress-bar-track: -color-border-default");
        bar.setAccessibleText("Progress of the export");
        // A full bar would look stuck while the next analysis gets ready.
        bar.progressProperty()
                .bind(export.report()
                        .map(report -> report.share() < 1 ? report.share() : ProgressBar.INDETERMINATE_PROGRESS));
        Label step = Ui.hint("");
        step.setMaxWidth(bar.getPrefWidth());
        step.textProperty().bind(export.step());
        Dialog<ButtonType> dialog = dialog("Exporting");
        dialog.initModality(Modality.NONE);
        dialog.setHeaderText(format.title());
        dialog.getDialogPane().setContent(new VBox(8, step, bar));
        dialog.setOnHidden(event -> {
            if (export.running().get()) {
                export.cancel();
            }
        });
        return dialog;
    }
}
