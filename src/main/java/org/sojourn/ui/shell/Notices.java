package org.sojourn.ui.shell;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.ui.workspace.Document;

/** Notifications over a part of the window. Neither kind takes the keyboard. */
final class Notices extends NotificationPane {
    private final PauseTransition moment = new PauseTransition(Duration.seconds(8));
    private boolean justSaid;

    private Notices(String id) {
        setId(id);
        setMinSize(0, 0);
        setFocusTraversable(false);
        setCloseButtonVisible(false);
        moment.setOnFinished(event -> hide());
    }

    /** News of what was done, at the foot of the page. It goes by itself, and clicks pass through it. */
    static Notices news(Document document) {
        Notices news = new Notices("news");
        news.setShowFromTop(false);
        news.skinProperty().subscribe(() -> {
            Node bar = news.lookup(".notification-bar");
            bar.setMouseTransparent(true);
            ((Label) bar.lookup(".label")).setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        });

        // "Saved" or "Undone" is no longer true after the next edit. An edit's own message may come just before it.
        document.follow(project -> {
            if (!news.justSaid) {
                news.hide();
            }
        });
        return news;
    }

    /** What the user must not miss, which stays until it is dismissed. */
    static Notices warnings() {
        Notices warnings = new Notices("warnings");
        warnings.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        warnings.getActions().add(new Action("Dismiss", event -> warnings.hide()));
        return warnings;
    }

    void say(String message) {
        // The bar slides in only if it has its skin by then.
        if (getSkin() == null) {
            applyCss();
        }
        setText(message);
        setAccessibleHelp(message);
        show();
        if (getActions().isEmpty()) {
            moment.playFromStart();
        }
        justSaid = true;
        Platform.runLater(() -> justSaid = false);
    }
}
