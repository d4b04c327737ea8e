package org.sojourn.ui.controls.formula;

import javafx.scene.layout.VBox;
import org.sojourn.core.edit.Things;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.workspace.Workspace;

/** The name of a parameter, state or the like. Changing it rewrites all that uses it; a clash is refused in place. */
public final class NameField extends VBox {
    private final Workspace workspace;
    private final CommitField field;
    private Place place = Place.of(Place.Part.PROJECT);

    public NameField(Workspace workspace) {
        this.workspace = workspace;
        FieldEdits edits = new FieldEdits(workspace);
        field = new CommitField("Name", name -> {
                    edits.rename(place, name);
                    refresh();
                })
                .checkedBy(name -> edits.faultInName(place, name));
        getChildren().add(field);
        Following.whileShown(this, workspace, this::refresh);
    }

    public NameField edit(Place thing) {
        place = thing;
        refresh();
        return this;
    }

    /** Takes the keyboard, with the name selected. */
    public void focus() {
        field.requestFocus();
        field.selectAll();
    }

    private void refresh() {
        field.show(Things.at(workspace.project(), place).map(Named::name).orElse(""));
    }
}
