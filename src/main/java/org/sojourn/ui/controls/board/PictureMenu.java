package org.sojourn.ui.controls.board;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.presentation.diagram.Picture;
import org.sojourn.ui.controls.chart.Saving;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The button that copies a board's picture, or saves it as PNG or SVG. */
public final class PictureMenu extends MenuButton {
    /** The name, such as {@code diagram}, follows the project's title in the file's name. */
    public PictureMenu(Workspace workspace, String name, Supplier<Picture> picture) {
        Saving saving = new Saving(workspace);
        Supplier<String> title = () -> workspace.project().title() + " " + name;
        add("Copy picture", picture, drawn -> saving.copy(drawn, drawn.width(), drawn.height()));
        add("Save as PNG…", picture, drawn -> saving.png(title.get(), drawn, drawn.width(), drawn.height()));
        add("Save as SVG…", picture, drawn -> saving.svg(title.get(), drawn, drawn.width(), drawn.height()));
        setGraphic(new FontIcon(Feather.DOWNLOAD));
        setAccessibleText("Export picture");
        setTooltip(Ui.tooltip("Copy or save the picture"));
        setMinWidth(USE_PREF_SIZE);
    }

    private void add(String text, Supplier<Picture> picture, Consumer<Picture> use) {
        getItems().add(Ui.menuItem(text, () -> use.accept(picture.get())));
    }
}
