package org.sojourn.ui.controls.kit;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The panel on a page's right in which the selected thing is edited: a title above ruled sections. */
public final class Inspector extends ScrollPane {
    private final Label title = Ui.label("", "inspector-title");
    private final VBox sections = new VBox();

    public Inspector() {
        getStyleClass().add("inspector");
        title.setWrapText(true);
        setContent(new VBox(title, sections));
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    public void show(String title, Node... sections) {
        setTitle(title);
        this.sections.getChildren().setAll(sections);
    }

    public void setTitle(String text) {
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
}
