package org.sojourn.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.PageEntry;

/** The pages down the window's left, under their sections, each with a count of the problems to be mended there. */
final class PageList extends ScrollPane {
    private final VBox rows = Ui.styled(new VBox(), "page-list-rows");
    private final Map<PageEntry, Row> byEntry = new HashMap<>();
    private final Consumer<PageEntry> choose;
    private ToggleGroup group = new ToggleGroup();

    private record Row(ToggleButton button, Label badge) {}

    PageList(Consumer<PageEntry> choose) {
        this.choose = choose;
        getStyleClass().add("page-list");
        Ui.column(this, rows);
        setAccessibleText("Pages");
    }

    void list(List<PageEntry> entries) {
        rows.getChildren().clear();
        byEntry.clear();
        group = new ToggleGroup();
        PageEntry.Section section = null;
        for (PageEntry entry : entries) {
            if (entry.section() != section) {
                section = entry.section();
                rows.getChildren().add(Ui.label(section.name(), "page-list-section"));
            }
            rows.getChildren().add(row(entry));
        }
    }

    void select(PageEntry selected) {
        byEntry.forEach((entry, row) -> {
            row.button().setSelected(entry.equals(selected));
            row.button().setFocusTraversable(entry.equals(selected));
            if (entry.equals(selected)) {
                Ui.scrollTo(this, row.button());
            }
        });
        if (rows.isFocusWithin()) {
            focus();
        }
    }

    void focus() {
        applyCss(); // Until it has a skin, its rows are in no scene.
        if (group.getSelectedToggle() instanceof ToggleButton button) {
            button.requestFocus();
        }
    }

    void mark(Map<PageEntry, List<Problem>> problems) {
        byEntry.forEach((entry, row) -> {
            List<Problem> own = problems.getOrDefault(entry, List.of());
            long errors = own.stream().filter(Problem::isError).count();
            row.badge().setVisible(!own.isEmpty());
            row.badge().setText(Long.toString(errors > 0 ? errors : own.size()));
            row.badge().pseudoClassStateChanged(Styles.STATE_DANGER, errors > 0);
            row.button().setAccessibleHelp(own.isEmpty() ? null : ProblemText.count(own));
        });
    }

    private Node row(PageEntry entry) {
        ToggleButton button = new ToggleButton(entry.title(), new FontIcon(entry.icon())) {
            @Override
            public void fire() {
                choose.accept(entry);
            }
        };
        button.getStyleClass().setAll("page-list-item");
        button.setToggleGroup(group);
        button.setMaxWidth(Double.MAX_VALUE);
        button.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int by = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
            if (by != 0) {
                List<Toggle> toggles = group.getToggles();
                ((ToggleButton) toggles.get(Math.floorMod(toggles.indexOf(button) + by, toggles.size()))).fire();
                focus();
            }
            if (event.getCode().isArrowKey()) {
                event.consume();
            }
        });
        Label badge = Ui.label("", "page-list-badge");
        badge.setMouseTransparent(true);
        byEntry.put(entry, new Row(button, badge));
        StackPane.setAlignment(badge, Pos.CENTER_RIGHT);
        StackPane.setMargin(badge, new Insets(0, 6, 0, 0));
        return new StackPane(button, badge);
    }
}
