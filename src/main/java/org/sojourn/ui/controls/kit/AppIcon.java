package org.sojourn.ui.controls.kit;

import java.util.List;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** The application's icon. */
public final class AppIcon {
    private AppIcon() {}

    /** The sizes from which the desktop picks. */
    public static List<Image> images() {
        return List.of(image(16), image(32), image(48), image(128));
    }

    /** The icon at this size, sharp on a dense screen too. */
    public static ImageView view(double size) {
        ImageView view = new ImageView(image(128));
        view.setFitWidth(size);
        view.setFitHeight(size);
        return view;
    }

    private static Image image(int size) {
        return new Image("/icons/sojourn-" + size + ".png");
    }
}
