package org.sojourn.ui.pages.patients;

import java.util.List;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.export.Export;
import org.sojourn.export.formats.Format;
import org.sojourn.presentation.patients.Histories;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The first patients of the base case, under one strategy or all. */
final class PatientsViewModel {
    static final int MOST_EXPORTED = 100_000;
    private static final List<Integer> COUNTS = List.of(10, 25, 50, 100);

    final Analysis<Histories> analysis;
    final Pick strategy = new Pick(this::refresh);
    final Pick count = new Pick(
            this::countChosen,
            COUNTS.stream().map(patients -> patients + " patients").toArray(String[]::new));
    private final Workspace workspace;
    private final ReadOnlyObjectWrapper<@Nullable Histories> shown = new ReadOnlyObjectWrapper<>();

    PatientsViewModel(Workspace workspace) {
        this.workspace = workspace;
        analysis = workspace.analysis("simulation of patients", first(COUNTS.get(0)));
        analysis.follow((project, histories) -> {
            List<String> titles = Pick.titles(project.strategies());
            strategy.offer(titles.size() > 1 ? Edits.inserted(titles, 0, "All") : List.of("All"), 0);
            refresh();
        });
    }

    ObservableValue<@Nullable Histories> shown() {
        return shown.getReadOnlyProperty();
    }

    /** So many patients under every strategy, or as many as the model simulates. */
    static Format export(int patients) {
        return new Format("patients", "Patients' histories", "csv", "-patients", material -> material.model()
                .then(model -> first(patients).run(model, material.work()))
                .map(histories -> Export.ofCsv(
                        csv -> histories.table().writeTo(csv, material.work().progress()))));
    }

    private static Workspace.ModelJob<Histories> first(int patients) {
        return (Model model, Work work) -> model.histories(
                        Math.min(patients, model.project().settings().patients()), work.progress())
                .map(histories -> new Histories(model.project(), histories));
    }

    private void countChosen() {
        analysis.setJob(workspace.onModel(first(COUNTS.get(count.index()))));
    }

    private void refresh() {
        analysis.last().ifPresent(all -> shown.set(strategy.index() == 0 ? all : all.under(strategy.index() - 1)));
    }
}
