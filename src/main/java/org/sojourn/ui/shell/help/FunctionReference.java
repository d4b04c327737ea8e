package org.sojourn.ui.shell.help;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.UserFunction;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.Ui;

/** A window that lists, and searches, all that a formula can use. It stays open beside the project. */
public final class FunctionReference extends HelpWindow {
    private List<ReferenceEntry> entries = List.of();
    private final VBox rows = new VBox(8);
    private final ScrollPane list = Ui.scrolling(rows);

    private FunctionReference() {
        super("Functions", "hazard");
        setId("function-reference");
        Platform.runLater(search::requestFocus);
        search.textProperty().subscribe(this::list);
        list.setFocusTraversable(true);
        list.setAccessibleText("Functions");
    }

    /** With the functions of the project that asks for it, as they are now. */
    public static void show(List<UserFunction> own) {
        Scene scene = show("Functions", () -> new Scene(new FunctionReference(), 860, 600));
        if (scene.getRoot() instanceof FunctionReference reference) {
            reference.entries = ReferenceEntry.all(own);
            reference.list(reference.search.getText());
        }
    }

    private void list(String search) {
        rows.getChildren().clear();
        String group = "";
        for (ReferenceEntry entry :
                entries.stream().filter(entry -> entry.matches(search)).toList()) {
            if (!entry.group().equals(group)) {
                Label heading = Ui.heading(entry.group());
                VBox.setMargin(heading, new Insets(group.isEmpty() ? 0 : 16, 0, 0, 0));
                rows.getChildren().add(heading);
                group = entry.group();
            }
            Label usage = Ui.wrapping(Ui.label(entry.usage(), "code", Styles.ACCENT));
            usage.setMinWidth(340);
            usage.setPrefWidth(340);
            rows.getChildren().add(new HBox(16, usage, Ui.wrapping(new Label(entry.help()))));
        }
        list.setVvalue(0);
        setCenter(
                group.isEmpty()
                        ? new EmptyState(Feather.SEARCH, "Nothing matches", "Try fewer words, or a part of the name.")
                        : list);
    }
}
