package org.sojourn.ui.controls.whatif;

import java.util.List;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.sojourn.core.analysis.whatif.Sensitivity;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Parameter;
import org.sojourn.ui.controls.chart.Latest;
import org.sojourn.ui.workspace.Workspace;

/** The parameters that a page offers to vary: not curves, or others that are more than one number. */
public final class VariedParameters {
    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<Set<String>> leftOut = new ReadOnlyObjectWrapper<>(Set.of());
    private final BooleanProperty inView = new SimpleBooleanProperty(true);

    public VariedParameters(Workspace workspace) {
        this.workspace = workspace;
        Latest latest = new Latest(workspace.tasks());
        workspace
                .document()
                .projectProperty()
                .when(inView)
                .subscribe(project -> latest.run(() -> Sensitivity.unvariable(project), leftOut::set));
    }

    /** While it is false, the project is not followed. */
    public BooleanProperty inView() {
        return inView;
    }

    public List<Parameter> parameters() {
        return TableInputs.allParameters(workspace.project()).stream()
                .filter(parameter -> !leftOut.get().contains(parameter.name()))
                .toList();
    }

    public void onChange(Runnable listener) {
        leftOut.addListener((property, before, now) -> listener.run());
    }
}
