package org.sojourn.ui.controls.kit;

import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.State;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Workspace;

/** Marks a state as one of death. */
public final class DeathBox extends VBox {
    private final CheckBox box = new CheckBox("A state of death");
    private final Label hint = Ui.hint("");
    private int index;

    public DeathBox(Workspace workspace) {
        super(4);
        getChildren().addAll(box, hint);
        box.setOnAction(event -> new DeathEdits(workspace).mark(index, box.isSelected()));
    }

    public void show(Project project, int state) {
        index = state;
        box.setSelected(project.states().get(state).dead());
        hint.setText(
                project.states().stream().anyMatch(State::dead)
                        ? "Life years are the time spent in the states that are not marked."
                        : "While none is marked, death is "
                                + (project.type().hasTransitions()
                                        ? "each state with no way out that is called so or has no values."
                                        : "the last state."));
    }
}
