package org.sojourn.ui.controls.kit;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The panel on a page's right in which the selected thing is edited: a title above ruled sections. */
public class Inspector extends ScrollPane {
    private final Label title = Ui.label("", "inspector-title");
    private final VBox sections = new VBox();

    public Inspector() {
        getStyleClass().add("inspector");
        title.setWrapText(true);
        Ui.column(this, new VBox(title, sections));
    }

    public Inspector(String title, Node... sections) {
        this();
        show(title, sections);
    }

    public final void show(String title, Node... sections) {
        setTitle(title);
        this.sections.getChildren().setAll(sections);
    }

    /** Scrolls to the top, unless this is the form that is shown already. */
    public final void showForm(String title, Node form) {
        setTitle(title);
        if (!sections.getChildren().contains(form)) {
            sections.getChildren().setAll(form);
            setVvalue(0);
        }
    }

    public final void setTitle(String text) {
        title.setText(text);
        setAccessibleText("Inspector: " + text);
    }

    /** A ruled group of controls. The heading may be blank. */
    public static VBox section(String heading, Node... content) {
        VBox section = Ui.styled(new VBox(), "inspector-section");
        if (!heading.isEmpty()) {
            section.getChildren().add(Ui.caption(heading));
        }
        section.getChildren().addAll(content);
        return section;
    }

    /** A short label with its control beside it. */
    public static HBox row(String label, Node control) {
        Label name = Ui.label(label, "inspector-row-label");
        name.setLabelFor(control);
        HBox.setHgrow(control, Priority.ALWAYS);
        return Ui.styled(new HBox(name, control), "inspector-row");
    }

    /** Brings it back if the user has closed the side pane. */
    public void open() {
        if (getParent() instanceof SidePane.Holder holder) {
            holder.open();
        }
    }

    /** Lets a form that has just been shown take the keyboard, and scrolls to the field that took it, if any did. */
    public void focusBy(Runnable take) {
        open();
        applyCss();
        layout();
        take.run();
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        // Not isFocusWithin, which can be true while the keyboard is elsewhere.
        if (owner != null
                && Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(this::equals)) {
            Ui.scrollTo(this, owner);
        }
    }

    /** Escape, when no field has a use for it, hands the keyboard to this. */
    public void escapeTo(Supplier<Node> target) {
        Ui.onKey(this, "Esc", () -> target.get().requestFocus());
    }
}
