package org.sojourn.ui.pages.present;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.sojourn.core.analysis.present.DashboardResult;
import org.sojourn.core.analysis.present.Dial;
import org.sojourn.core.analysis.present.Dials;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.appraisal.PresentFigures;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** Where the dials stand, and the answer there. Moving one is no edit: the project is never changed. */
public final class PresentViewModel {
    /** A run is left this long to finish, so that the answer keeps coming while a slider is dragged. */
    private static final long GRACE_NANOS = 400_000_000L;

    /**
     * The value is itself checked: a position at which the model cannot run is no problem of the project's.
     *
     * @param moved the positions, by key, of the dials that are not at their starts
     */
    private record Asking(Map<String, Double> moved) implements Analysis.Job<Checked<PresentFigures>> {
        @Override
        public Checked<Checked<PresentFigures>> run(Project project, Progress progress) {
            return dialsOf(project).map(dials -> dials.at(dials.all().stream()
                            .map(dial -> position(dial, moved))
                            .toList())
                    .then(variant -> DashboardResult.run(variant, Work.onAllCores(progress)))
                    .map(PresentFigures::of));
        }
    }

    private final Workspace workspace;
    final Analysis<Dials> dials;
    final Analysis<Checked<PresentFigures>> answer;
    private final ReadOnlyObjectWrapper<Map<String, Double>> moved = new ReadOnlyObjectWrapper<>(Map.of());
    private Map<String, Double> asked = Map.of();
    private long askedAt;

    public PresentViewModel(Workspace workspace) {
        this.workspace = workspace;
        dials = workspace.projectAnalysis("presentation", (project, progress) -> dialsOf(project));
        answer = workspace.projectAnalysis("presentation", new Asking(Map.of()));
        answer.status().addListener((property, before, now) -> ask());
        // What the sliders stood for may have changed.
        dials.result().map(result -> result.value().all()).subscribe(now -> reset());
    }

    /** Empty while every dial is at its start. */
    ReadOnlyObjectProperty<Map<String, Double>> moved() {
        return moved.getReadOnlyProperty();
    }

    double position(Dial dial) {
        return position(dial, moved.get());
    }

    public void move(Dial dial, double value) {
        if (dial.allows(value)) {
            Map<String, Double> next = new HashMap<>(moved.get());
            next.compute(dial.input().key(), (key, before) -> value == dial.start() ? null : value);
            moved.set(Map.copyOf(next));
            ask();
        }
    }

    void reset() {
        moved.set(Map.of());
        ask();
    }

    private void ask() {
        long now = workspace.tasks().nanoTime();
        boolean busy = answer.status().get() == Analysis.Status.RUNNING && now - askedAt < GRACE_NANOS;
        if (!moved.get().equals(asked) && !busy) {
            asked = moved.get();
            askedAt = now;
            answer.setJob(new Asking(asked));
            // A decision maker should not have to press Run, however slow the model.
            if (answer.status().get() == Analysis.Status.WAITING) {
                answer.run();
            }
        }
    }

    private static double position(Dial dial, Map<String, Double> moved) {
        double value = moved.getOrDefault(dial.input().key(), dial.start());
        return dial.allows(value) ? value : dial.start();
    }

    /** Having no inputs yet is no mistake. */
    private static Checked<Dials> dialsOf(Project project) {
        return project.setups().present().inputs().isEmpty()
                ? Checked.of(new Dials(project, List.of()))
                : Dials.of(project);
    }
}
