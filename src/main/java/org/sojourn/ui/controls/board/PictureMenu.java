package org.sojourn.ui.controls.board;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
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
        BiFunction<String, Consumer<Picture>, MenuItem> item =
                (text, use) -> Ui.menuItem(text, () -> use.accept(picture.get()));
        getItems().add(item.apply("Copy picture", drawn -> saving.copy(drawn, drawn.width(), drawn.height())));
        getItems()
                .add(item.apply(
                        "Save as PNG…", drawn -> saving.png(title.get(), drawn, drawn.width(), drawn.height())));
        getItems()
                .add(item.apply(
                        "Save as SVG…", drawn -> saving.svg(title.get(), drawn, drawn.width(), drawn.height())));
        setGraphic(new FontIcon(Feather.DOWNLOAD));
        setAccessibleText("Export picture");
        setTooltip(Ui.tooltip("Copy or save the picture"));
        setMinWidth(USE_PREF_SIZE);
    }
}
