package org.sojourn.ui.pages.overtime;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** One chart of the base case over time, with the choices that shape it above. */
public final class OverTimePage extends PageLayout implements Page {

    public OverTimePage(Workspace workspace) {
        OverTimeViewModel model = new OverTimeViewModel(workspace);
        Function<Pick, ObservableValue<Boolean>> bearing =
                pick -> model.figure().map(figure -> model.bearsOnFigure(pick)).orElse(false);
        FlowPane picks = new FlowPane(
                8,
                8,
                PickButton.bare("Split", model.split).onlyWhile(bearing.apply(model.split)),
                PickButton.named("Grouped by", model.grouping).onlyWhile(bearing.apply(model.grouping)),
                PickButton.named("Strategy", model.strategy).onlyWhile(bearing.apply(model.strategy)),
                PickButton.named("State", model.state).onlyWhile(bearing.apply(model.state)),
                PickButton.named("Move", model.move).onlyWhile(bearing.apply(model.move)),
                PickButton.named("Outcome", model.amounts.outcome()).onlyWhile(bearing.apply(model.amounts.outcome())),
                PickButton.bare("Shape", model.shape).onlyWhile(bearing.apply(model.shape)),
                PickButton.bare("Summing", model.summing).onlyWhile(bearing.apply(model.summing)),
                PickButton.bare("Discounting", model.amounts.discounting())
                        .onlyWhile(bearing.apply(model.amounts.discounting())),
                PickButton.bare("People", model.amounts.people()).onlyWhile(bearing.apply(model.amounts.people())));
        Node chart = new ResultViews<>(workspace, model.figure()).chart(Supplier::get);
        Node content = new AnalysisView(workspace, workspace.baseCase(), ResultViews.filling(picks, chart));
        model.subject.offered().get().titles().forEach(title -> addTab(title, () -> content));
        selectedTab().subscribe(title -> model.subject.choose(title));
        setId("over-time");
        workspace
                .observe(project -> project.type().hasTransitions())
                .subscribe(hasMoves -> setTabShown("Moves", hasMoves));
    }
}
