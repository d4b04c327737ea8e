package org.sojourn.ui.pages.patients;

import java.util.stream.Stream;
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
public final class PatientsPage extends PageLayout implements Page {
    private static final int FEW = 1000;

    public PatientsPage(Workspace workspace) {
        PatientsViewModel model = new PatientsViewModel(workspace);
        MenuButton export = new MenuButton("Export");
        export.setAccessibleText("Export the histories");
        export.disableProperty().bind(model.analysis.status().isNotEqualTo(Analysis.Status.CURRENT));
        workspace
                .observe(project -> project.settings().patients())
                .subscribe(all -> Ui.offer(
                        export,
                        Stream.of(Math.min(FEW, all), Math.min(PatientsViewModel.MOST_EXPORTED, all))
                                .distinct()
                                .toList(),
                        count -> (count.equals(all) ? "All " : "") + Numbers.count(count) + " patients as CSV…",
                        count -> Exporting.start(workspace, PatientsViewModel.export(count))));
        Node chart = new ResultViews<>(workspace, model.shown()).chart(Histories::figure);
        setContent("Patients", new AnalysisView(workspace, model.analysis, ResultViews.filling(chart)));
        addTools(PickButton.named("Strategy", model.strategy), PickButton.bare("Patients shown", model.count), export);
        setId("patients");
    }
}
