package org.sojourn.ui.controls.kit;

import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.About;

/** The label, source and notes of the selected thing. */
public final class AboutEditor extends VBox {
    private final CommitField label;
    private final CommitArea source;
    private final CommitArea notes;

    /** @param edit takes the name of an edit, and the change to make to the thing's {@link About} */
    public AboutEditor(BiConsumer<String, UnaryOperator<About>> edit) {
        super(10);
        label = new CommitField("Label", text -> edit.accept("Change label", about -> about.withLabel(text.strip())));
        source = new CommitArea("Source", 2, text -> edit.accept("Change source", about -> about.withSource(text)));
        notes = new CommitArea("Notes", 2, text -> edit.accept("Change notes", about -> about.withNotes(text)));
        label.setPromptText("Shown in place of the name");
        source.setPromptText("Where it comes from");
        getChildren().addAll(Ui.field("Label", label), Ui.field("Source", source), Ui.field("Notes", notes));
    }

    /** Takes the label's field out, for a form that shows it beside the name. */
    public CommitField takeLabel() {
        getChildren().remove(label.getParent());
        label.setPromptText("Shown instead");
        return label;
    }

    public void show(About about) {
        label.show(about.label());
        source.show(about.source());
        notes.show(about.notes());
    }
}
