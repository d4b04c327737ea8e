package org.sojourn.ui.probabilistic;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Numbers;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The window's one probabilistic run, and the willingness to pay at which its pages read it. */
public final class SharedPsa {
    private final Workspace workspace;
    private final Analysis<Psa> analysis;
    private final DoubleProperty wtp = new SimpleDoubleProperty();

    public SharedPsa(Workspace workspace) {
        this.workspace = workspace;
        analysis = workspace.analysis("probabilistic analysis", Psa::run);
        workspace
                .document()
                .projectProperty()
                .map(project -> project.settings().wtp())
                .subscribe(amount -> wtp.set(amount));
    }

    public static SharedPsa of(Workspace workspace) {
        return workspace.shared(SharedPsa.class, SharedPsa::new);
    }

    public Analysis<Psa> analysis() {
        return analysis;
    }

    /** The slider's amount. It starts at the project's and follows changes to that, but moving it is no edit. */
    public DoubleProperty wtp() {
        return wtp;
    }

    public void resetWtp() {
        wtp.set(workspace.project().settings().wtp());
    }

    /** For the status bar: {@code 500 draws · seed 1 · current}. */
    public ObservableValue<String> status() {
        return analysis.result()
                .flatMap(result -> analysis.status().map(status -> {
                    Psa psa = result.value();
                    return Numbers.count(psa.draws().count()) + " draws"
                            + (psa.dropped() > 0 ? " (" + Numbers.count(psa.dropped()) + " dropped)" : "") + " · seed "
                            + psa.project().psa().seed()
                            + (status == Analysis.Status.CURRENT ? " · current" : " · out of date");
                }))
                .orElse("");
    }
}
