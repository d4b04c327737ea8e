package org.sojourn.ui.pages.patients;

import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import org.sojourn.core.model.Numbers;
import org.sojourn.presentation.patients.Histories;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.exporting.Exporting;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** A picture of what happens to some simulated patients. */
public final class PatientsPage implements Page {
    private static final int FEW = 1000;

    private final PageLayout layout;

    public PatientsPage(Workspace workspace) {
        PatientsViewModel model = new PatientsViewModel(workspace);
        MenuButton export = new MenuButton("Export");
        export.setAccessibleText("Export the histories");
        export.disableProperty().bind(model.analysis.status().isNotEqualTo(Analysis.Status.CURRENT));
        workspace
                .document()
                .projectProperty()
                .map(project -> project.settings().patients())
                .subscribe(all -> export.getItems()
                        .setAll(IntStream.of(FEW, PatientsViewModel.MOST_EXPORTED)
                                .map(most -> Math.min(most, all))
                                .distinct()
                                .mapToObj(count -> Ui.menuItem(
                                        (count == all ? "All " : "") + Numbers.count(count) + " patients as CSV…",
                                        () -> Exporting.start(workspace, PatientsViewModel.export(count))))
                                .toList()));
        Node chart = new ResultViews<>(workspace, model.shown()).chart(Histories::figure);
        layout = new PageLayout("Patients", new AnalysisView(workspace, model.analysis, ResultViews.filling(chart)));
        layout.addTools(
                PickButton.named("Strategy", model.strategy), PickButton.bare("Patients shown", model.count), export);
        layout.setId("patients");
    }

    @Override
    public Node view() {
        return layout;
    }
}
