package org.sojourn.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.ui.workspace.Dialogs;

/** The real dialogs of a window. */
public final class StageDialogs implements Dialogs {
    private static final int LONG_DETAIL = 700;

    private final Stage owner;
    private @Nullable File lastFolder = new File(System.getProperty("user.home"));

    public StageDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public void startBeside(Path file) {
        lastFolder = file.toAbsolutePath().toFile().getParentFile();
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title, FileKind... kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return chosen(chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName, FileKind... kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(suggestedName);
        return chosen(chooser.showSaveDialog(owner)).flatMap(path -> {
            String name = path.getFileName().toString();
            if (kinds.length == 0
                    || Stream.of(kinds)
                            .flatMap(kind -> kind.extensions().stream())
                            .anyMatch(extension ->
                                    name.toLowerCase(Locale.ROOT).endsWith("." + extension.toLowerCase(Locale.ROOT)))) {
                return Optional.of(path);
            }
            // GTK adds no extension, and so has not asked about the file that this name really is.
            FileKind kind =
                    kinds[Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter()))];
            Path full = path.resolveSibling(name + "." + kind.extensions().get(0));
            boolean free = !Files.exists(full)
                    || confirm(
                            "Replace " + full.getFileName() + "?",
                            "A file of that name is already in this folder.",
                            "Replace");
            return free ? Optional.of(full) : Optional.empty();
        });
    }

    @Override
    public Optional<String> choose(String question, String detail, String... answers) {
        Alert alert = alert(Alert.AlertType.NONE, question, detail);
        for (int i = 0; i < answers.length; i++) {
            alert.getButtonTypes()
                    .add(new ButtonType(answers[i], i == 0 ? ButtonBar.ButtonData.OK_DONE : ButtonBar.ButtonData.LEFT));
        }
        alert.getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        alert.getButtonTypes()
                .forEach(type ->
                        ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(type), false));
        return alert.showAndWait()
                .filter(type -> !type.getButtonData().isCancelButton())
                .map(ButtonType::getText);
    }

    @Override
    public void showError(String headline, String detail) {
        alert(Alert.AlertType.ERROR, headline, detail).show();
    }

    @Override
    public void showInformation(String headline, String detail) {
        alert(Alert.AlertType.INFORMATION, headline, detail).show();
    }

    private Alert alert(Alert.AlertType type, String headline, String detail) {
        Alert alert = new Alert(type);
        alert.initOwner(owner);
        alert.setTitle("Sojourn");
        alert.setHeaderText(headline);
        if (type != Alert.AlertType.NONE) {
            alert.setGraphic(new FontIcon(type == Alert.AlertType.ERROR ? Feather.X_CIRCLE : Feather.INFO));
        }
        alert.getDialogPane().setPrefWidth(560);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        if (detail.length() > LONG_DETAIL) {
            TextArea text = new TextArea(detail);
            text.setAccessibleText(headline);
            text.setEditable(false);
            text.setWrapText(true);
            alert.getDialogPane().setContent(text);
        } else {
            alert.setContentText(detail);
        }
        return alert;
    }

    private FileChooser chooser(String title, FileKind... kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (lastFolder != null && lastFolder.isDirectory()) {
            chooser.setInitialDirectory(lastFolder);
        }
        for (FileKind kind : kinds) {
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            kind.description(),
                            kind.extensions().stream()
                                    .map(extension -> "*." + extension)
                                    .toList()));
        }
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        if (file != null) {
            lastFolder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
