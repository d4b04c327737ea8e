package org.sojourn.ui.controls.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.presentation.Ink;

/** The small pieces that pages are made of. */
public final class Ui {
    private Ui() {}

    public static <N extends Node> N styled(N node, String... styleClasses) {
        node.getStyleClass().addAll(styleClasses);
        return node;
    }

    public static Label label(String text, String... styleClasses) {
        return styled(new Label(text), styleClasses);
    }

    /** The title of a chart, table or group of fields. */
    public static Label heading(String text) {
        return label(text, "heading");
    }

    /** Small grey words above a field or a figure. */
    public static Label caption(String text) {
        return label(text, "caption");
    }

    /** Small grey words of explanation, which wrap. */
    public static Label hint(String text) {
        return wrapping(text, "hint");
    }

    public static Label wrapping(String text, String... styleClasses) {
        return wrapping(label(text, styleClasses));
    }

    public static <L extends Labeled> L wrapping(L label) {
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** An error or a warning, in its colour. */
    public static Label problem(String text, boolean isError) {
        return wrapping(text, isError ? "error-text" : "warning-text");
    }

    /** A control under its caption, which is also its accessible name. */
    public static VBox field(String caption, Node control) {
        Label label = caption(caption);
        label.setLabelFor(control);
        return new VBox(5, label, control);
    }

    public static Button button(String text, Runnable action) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String text, Ikon icon, Runnable action) {
        Button button = button(text, action);
        button.setGraphic(new FontIcon(icon));
        return button;
    }

    /** The one blue button of a page. */
    public static Button primaryButton(String text, Runnable action) {
        return styled(button(text, action), Styles.ACCENT);
    }

    /** A button without words, whose name is its tooltip and what a screen reader says. */
    public static Button iconButton(String name, Ikon icon, Runnable action) {
        Button button = styled(button("", icon, action), Styles.BUTTON_ICON, Styles.FLAT);
        button.setAccessibleText(name);
        button.setTooltip(tooltip(name));
        return button;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> {
            link.setVisited(false);
            action.run();
        });
        return link;
    }

    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(420);
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    /** Takes up the slack in a row. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A dot in the colour of the strategy at this position. */
    public static Circle strategyDot(int index) {
        return new Circle(5, Color.web("#%06x".formatted(Ink.strategy(index).light())));
    }

    /** Content with a page's margins, which scrolls up and down. */
    public static ScrollPane scrolling(Node... content) {
        ScrollPane pane = new ScrollPane(styled(new VBox(content), "page-content"));
        pane.setFitToWidth(true);
        return pane;
    }

    /** Scrolls up or down just far enough to show a node of the pane's content. */
    public static void scrollTo(ScrollPane pane, Node node) {
        Bounds target = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double seen = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - seen;
        if (seen > 0 && hidden > 0) {
            double top =
                    Math.min(Math.max(pane.getVvalue() * hidden, target.getMaxY() + 30 - seen), target.getMinY() - 30);
            pane.setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }

    /** Hides a node so that it takes no room, or shows it. */
    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Gives a pane so many children. Those that it has are kept, so that the one with the keyboard keeps it. */
    public static void setCount(Pane pane, int count, IntFunction<Node> make) {
        ObservableList<Node> children = pane.getChildren();
        children.remove(Math.min(count, children.size()), children.size());
        while (children.size() < count) {
            children.add(make.apply(children.size()));
        }
    }

    /** Gives a node a style class, or takes it away. */
    public static void setStyled(Node node, String styleClass, boolean wanted) {
        if (!wanted) {
            node.getStyleClass().remove(styleClass);
        } else if (!node.getStyleClass().contains(styleClass)) {
            node.getStyleClass().add(styleClass);
        }
    }

    /** Adds a page's own stylesheet, which lies in the resources beside its class. */
    public static void addStylesheet(Parent node, Class<?> beside, String name) {
        node.getStylesheets()
                .add(Objects.requireNonNull(beside.getResource(name), name).toExternalForm());
    }

    /** Makes the field being typed in take effect, by leaving it and coming back. */
    public static void commitTyping(Scene scene) {
        Node typing = scene.getFocusOwner();
        if (typing != null) {
            scene.getRoot().requestFocus();
            if (typing.getScene() == scene && scene.getFocusOwner() == scene.getRoot()) {
                typing.requestFocus();
            }
        }
    }

    /** Acts on a key, such as {@code Shortcut+C}, that nothing inside the node has used. */
    public static void onKey(Node node, String key, Runnable action) {
        KeyCombination keys = KeyCombination.valueOf(key);
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (keys.match(event)) {
                action.run();
                event.consume();
            }
        });
    }

    /** Takes key presses past a control whose skin would swallow them, to the window's shortcuts. */
    public static void passKeysOn(Node control, Predicate<KeyEvent> which) {
        control.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (which.test(key)) {
                key.consume();
                control.getParent().fireEvent(key.copyFor(control.getParent(), control.getParent()));
            }
        });
    }

    /** For a banner, a status bar or a row of a list. */
    public static Button smallButton(String text, Runnable action) {
        return styled(button(text, action), Styles.SMALL);
    }

    /** Gives a menu an item for each option. */
    public static <T> void offer(MenuButton menu, List<T> options, Function<T, String> title, Consumer<T> choose) {
        menu.getItems().clear();
        options.forEach(option -> menu.getItems().add(menuItem(title.apply(option), () -> choose.accept(option))));
    }

    /** Controls side by side, centred on one line. */
    public static HBox row(double gap, Node... controls) {
        HBox row = new HBox(gap, controls);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** Sets a label's text, and hides the label while that is blank. */
    public static void say(Label label, String text) {
        label.setText(text);
        setShown(label, !text.isBlank());
    }

    /** Makes a pane scroll its content up and down only. */
    public static ScrollPane column(ScrollPane pane, Node content) {
        pane.setContent(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }
}
