package org.sojourn.ui.workspace;

import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.psa.Fingerprint;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Setups;

/** The window's one probabilistic run, and the willingness to pay at which its pages read it. */
public final class SharedPsa {
    private final Workspace workspace;
    private final Analysis<Psa> analysis;
    private final DoubleProperty wtp = new SimpleDoubleProperty();

    /** Draws that came from a file. They may have taken days, so they serve for as long as no edit moves them. */
    private volatile @Nullable PsaPart opened;

    public SharedPsa(Workspace workspace) {
        this.workspace = workspace;
        analysis = workspace.projectAnalysis(
                "probabilistic analysis",
                project -> project.withSetups(Setups.NONE),
                workspace.onModel(this::runOrReuse));
        workspace.observe(project -> project.settings().wtp()).subscribe(amount -> wtp.set(amount));
    }

    public static SharedPsa of(Workspace workspace) {
        return workspace.shared(SharedPsa.class, SharedPsa::new);
    }

    public Analysis<Psa> analysis() {
        return analysis;
    }

    /** Shows the draws of a results file in place of a run. */
    public void adopt(PsaPart whole) {
        opened = whole;
        workspace.edit(
                "Use the draws and seed of the PSA results", project -> Fingerprint.runLike(project, whole.project()));
        analysis.run();
    }

    private Checked<Psa> runOrReuse(Model model, Work work) {
        PsaPart kept = opened;
        Project project = model.project();
        boolean stillHolds = kept != null
                && Fingerprint.isSame(kept.project(), project)
                && Fingerprint.runLike(project, kept.project()).equals(project);
        return kept != null && stillHolds ? kept.under(project).finish() : Psa.run(model, work);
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
