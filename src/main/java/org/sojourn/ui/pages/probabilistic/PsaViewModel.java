package org.sojourn.ui.pages.probabilistic;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.io.text.DrawsCsv;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.ui.controls.chart.Latest;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.controls.chart.Saving;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.SharedPsa;
import org.sojourn.ui.workspace.Workspace;

/** Reads the shared run at the slider's amount against the chosen comparator, in the background and without a rerun. */
public final class PsaViewModel {
    /** Fewer draws than this are read within a moment. */
    private static final int SLOW_TO_READ = 50_000;

    private final Workspace workspace;
    final SharedPsa shared;
    final Pick versus = new Pick(this::refresh);
    private final Latest reading;
    private final ReadOnlyObjectWrapper<@Nullable PsaResults> results = new ReadOnlyObjectWrapper<>();

    /** The same as {@link #results}, for the background to build on. */
    private final AtomicReference<@Nullable PsaResults> last = new AtomicReference<>();

    PsaViewModel(Workspace workspace) {
        this.workspace = workspace;
        shared = SharedPsa.of(workspace);
        reading = new Latest(workspace.tasks());
        shared.wtp().addListener((property, before, now) -> refresh());
        shared.analysis().follow((project, psa) -> {
            versus.offer(Pick.titles(project.strategies()), 0);
            refresh();
        });
    }

    public ObservableValue<@Nullable PsaResults> results() {
        return results.getReadOnlyProperty();
    }

    /** Whether a long run has ended, but what is shown is not yet from it. */
    ObservableValue<Boolean> catchingUp() {
        return shared.analysis()
                .result()
                .flatMap(run -> results.map(shown -> !shown.psa().equals(run.value()))
                        .orElse(true)
                        .map(behind -> behind && run.value().draws().count() >= SLOW_TO_READ))
                .orElse(false);
    }

    static Optional<Integer> draws(String typed) {
        return TypedNumber.amount(typed)
                .map(TypedNumber::value)
                .filter(count -> count >= 1 && count <= Limits.DRAWS && count == Math.rint(count))
                .map(Double::intValue);
    }

    void setDraws(int count) {
        workspace.edit(
                "Change the number of draws",
                project -> project.withPsa(project.psa().withDraws(count)));
    }

    /** The same file as {@code psa --csv} writes. */
    void exportDraws() {
        shared.analysis().current().ifPresent(psa -> new Saving(workspace)
                .save(
                        "draws",
                        Dialogs.FileKind.of("CSV table", "csv"),
                        file -> CsvWriter.save(file, csv -> DrawsCsv.write(psa, csv))));
    }

    private void refresh() {
        shared.analysis().last().ifPresent(this::read);
    }

    private void read(Psa psa) {
        int comparator = versus.index();
        double wtp = shared.wtp().get();
        reading.run(
                () -> {
                    PsaResults before = last.get();
                    PsaResults next = (before != null && before.psa().equals(psa) ? before : PsaResults.of(psa))
                            .against(comparator)
                            .at(wtp);
                    last.set(next);
                    return next;
                },
                results::set);
    }
}
