package org.sojourn.ui.controls.formula;

import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import org.sojourn.ui.workspace.Workspace;

/** Lets a control follow the project without being kept alive by it. */
public final class Following {
    private Following() {}

    /** Runs when the node joins a scene, and after each change of the project or its problems until it leaves. */
    public static void whileShown(Node node, Workspace workspace, Runnable refresh) {
        ChangeListener<Object> listener = (property, before, now) -> {
            if (node.getScene() != null) {
                refresh.run();
            }
        };
        node.sceneProperty().addListener((property, before, now) -> {
            workspace.document().projectProperty().removeListener(listener);
            workspace.problems().removeListener(listener);
            if (now != null) {
                workspace.document().projectProperty().addListener(listener);
                workspace.problems().addListener(listener);
                refresh.run();
            }
        });
    }
}
