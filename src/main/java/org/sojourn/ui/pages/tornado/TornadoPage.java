package org.sojourn.ui.pages.tornado;

import javafx.scene.Node;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The tornado, with the measure and the pair of strategies to choose. */
public final class TornadoPage extends PageLayout implements Page {

    public TornadoPage(Workspace workspace) {
        TornadoViewModel model = new TornadoViewModel(workspace);
        Node chart = new ResultViews<>(workspace, model.shown()).chart(TornadoViewModel.Shown::figure);
        setContent("Tornado", new AnalysisView(workspace, model.analysis, ResultViews.filling(chart)));
        addTools(
                PickButton.named("Measure", model.measure),
                PickButton.named("Strategy", model.strategy),
                PickButton.named("Against", model.versus),
                PickButton.bare("Parameters shown", model.length));
        setId("tornado");
    }
}
