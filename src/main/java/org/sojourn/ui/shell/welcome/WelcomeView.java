package org.sojourn.ui.shell.welcome;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.controls.kit.AppIcon;
import org.sojourn.ui.controls.kit.ModelTypes;
import org.sojourn.ui.controls.kit.Ui;

/** Three ways to begin: a new model of any type, a sample, or a file. */
public final class WelcomeView extends ScrollPane {
    private final VBox recent = new VBox(2);

    public WelcomeView(
            ObservableValue<List<Path>> recentFiles,
            Consumer<Project> start,
            Consumer<Samples.Sample> explore,
            Consumer<Path> open,
            Runnable browse,
            Runnable importModel) {
        setId("welcome");
        Ui.addStylesheet(this, WelcomeView.class, "welcome.css");
        VBox types = new VBox(8);
        for (ModelType type : ModelTypes.offered()) {
            Runnable begin = () -> start.accept(Starters.of(type));
            types.getChildren().add(card(ModelTypes.icon(type), type.title(), ModelTypes.explain(type), begin));
        }
        VBox samples = new VBox(2);
        for (Samples.Sample sample : Samples.ALL) {
            samples.getChildren()
                    .add(row(Feather.BOOK_OPEN, sample.title(), sample.summary(), () -> explore.accept(sample)));
        }
        recentFiles.when(sceneProperty().isNotNull()).subscribe(files -> listRecent(files, open));
        VBox files = new VBox(
                8,
                card(Feather.FOLDER, "Open a project…", "Or drop its file on this window.", browse),
                card(Feather.DOWNLOAD, "Import a heemod model…", "From its CSV or Excel files.", importModel),
                recent);

        HBox header = new HBox(
                16,
                AppIcon.view(56),
                new VBox(
                        2,
                        Ui.label("Sojourn", "welcome-title"),
                        Ui.label("Health-economic decision models, by point and click.", Styles.TEXT_MUTED)));
        header.setAlignment(Pos.CENTER_LEFT);
        HBox columns = new HBox(
                28,
                column("Start a new model", types, 350),
                column("Explore a sample", samples, 460),
                column("Your projects", files, 320));
        setContent(new StackPane(Ui.styled(new VBox(header, columns), "welcome-content")));
        setFitToWidth(true);
    }

    private void listRecent(List<Path> files, Consumer<Path> open) {
        recent.getChildren().clear();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            recent.getChildren()
                    .add(row(Feather.FILE, name, String.valueOf(file.getParent()), () -> open.accept(file)));
        }
    }

    private static Node column(String heading, Node content, double width) {
        VBox column = new VBox(12, Ui.heading(heading), content);
        column.setMinWidth(0);
        column.setPrefWidth(width);
        HBox.setHgrow(column, Priority.ALWAYS);
        return column;
    }

    private static Button card(Ikon icon, String title, String detail, Runnable action) {
        Label words = Ui.caption(detail);
        words.setWrapText(true);
        return Ui.styled(tile(icon, title, words, action), "welcome-card");
    }

    private static Button row(Ikon icon, String title, String detail, Runnable action) {
        Button row = tile(icon, title, Ui.caption(detail), action);
        row.setTooltip(Ui.tooltip(detail));
        return row;
    }

    private static Button tile(Ikon icon, String title, Label detail, Runnable action) {
        VBox words = new VBox(2, Ui.label(title, Styles.TEXT_BOLD), detail);
        words.setAlignment(Pos.CENTER_LEFT);
        words.setMinWidth(0);
        HBox face = new HBox(12, new FontIcon(icon), words);
        face.setAlignment(Pos.CENTER_LEFT);
        Button button = new Button("", face);
        button.getStyleClass().setAll("welcome-tile");
        button.setOnAction(event -> action.run());
        button.setAccessibleText(title);
        button.setAccessibleHelp(detail.getText());
        button.setMinWidth(0);
        button.setMaxWidth(Double.MAX_VALUE);
        face.prefWidthProperty().bind(button.widthProperty().subtract(28));
        return button;
    }
}
