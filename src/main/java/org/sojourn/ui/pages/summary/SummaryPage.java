package org.sojourn.ui.pages.summary;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sojourn.core.edit.fix.Fix;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.summary.LifeYears;
import org.sojourn.presentation.summary.Pairs;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.pages.summary.SummaryViewModel.Shown;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The answer, and where its costs and effects come from. */
public final class SummaryPage extends PageLayout implements Page {
    private static final String COMPARISON = "Comparison";
    private static final String BY_OUTCOME = "By outcome";
    private static final String BY_STATE = "By state";
    private static final String PAIRS = "Pairwise";
    private static final String LIFE_YEARS = "Life years";

    private final Workspace workspace;
    private final SummaryViewModel model;
    private final ResultViews<Shown> views;

    public SummaryPage(Workspace workspace) {
        this.workspace = workspace;
        model = new SummaryViewModel(workspace);
        views = new ResultViews<>(workspace, model.shown());
        addTab(COMPARISON, this::comparison)
                .addTab(BY_OUTCOME, this::byOutcome)
                .addTab(BY_STATE, this::byState)
                .addTab(
                        PAIRS,
                        () -> framed(
                                views.table(shown -> Pairs.table(shown.totals().base(), shown.versus()))
                                        .fitRows(20)
                                        .withHeading()))
                .addTab(
                        LIFE_YEARS,
                        () -> framed(views.table(
                                        shown -> LifeYears.table(shown.totals().base()))
                                .fitRows(20)
                                .withHeading()));
        ObservableValue<Boolean> breakdown = selectedTab().map(tab -> tab.equals(BY_OUTCOME) || tab.equals(BY_STATE));
        addTools(
                PickButton.named("Against", model.versus)
                        .onlyWhile(selectedTab().map(PAIRS::equals)),
                PickButton.named("Outcome", model.amounts.outcome())
                        .onlyWhile(selectedTab().map(BY_STATE::equals)),
                PickButton.bare("Discounting", model.amounts.discounting()).onlyWhile(breakdown),
                PickButton.bare("People", model.amounts.people()).onlyWhile(breakdown));
        setId("summary");
        workspace.observe(project -> project.type().hasStates()).subscribe(hasStates -> List.of(BY_STATE, LIFE_YEARS)
                .forEach(tab -> setTabShown(tab, hasStates)));
        workspace.observe(project -> project.strategies().size() > 1).subscribe(several -> setTabShown(PAIRS, several));
    }

    private Node comparison() {
        Label verdict =
                views.words(Ui.label("", "figure"), shown -> shown.comparison().verdict());
        VBox table =
                views.table(shown -> shown.comparison().table()).fitRows(12).withHeading();
        table.getChildren()
                .add(views.words(Ui.hint(""), shown -> shown.comparison().note()));
        return framed(
                verdict,
                closeCall(),
                table,
                ResultViews.sideBySide(
                        withEffect(views.chart(shown -> shown.comparison().plane())),
                        views.chart(shown -> shown.comparison().netBenefits())));
    }

    private Node closeCall() {
        HBox row = Ui.row(12);
        Ui.setShown(row, false);
        views.follow(row, shown -> shown, shown -> {
            Ui.setShown(row, shown.closeCall().isPresent());
            shown.closeCall().ifPresent(call -> {
                Fix fix = Fix.of(call.remedy());
                String error = Display.of(shown.comparison().project()).money(call.error());
                String doubt =
                        "Noise could change this decision: the lead has a Monte Carlo standard error of " + error + ".";
                row.getChildren().setAll(Ui.problem(doubt, false), Ui.smallButton(fix.title(), () -> model.apply(fix)));
            });
        });
        return row;
    }

    private Node byOutcome() {
        return framed(
                views.table(shown -> shown.totals().byOutcome()).fitRows(12).withHeading(),
                ResultViews.sideBySide(
                        views.chart(shown -> shown.totals().costs()),
                        withEffect(views.chart(shown -> shown.totals().effects()))));
    }

    private Node byState() {
        return framed(
                views.table(shown -> shown.totals().byState(shown.measure()))
                        .fitRows(7)
                        .withHeading(),
                views.chart(shown -> shown.totals().byStateFigure(shown.measure())));
    }

    private Node framed(Node... content) {
        return new AnalysisView(workspace, workspace.baseCase(), ResultViews.filling(content));
    }

    private Node withEffect(Node chart) {
        workspace
                .observe(project -> project.effectOutcome().isPresent())
                .subscribe(hasEffect -> Ui.setShown(chart, hasEffect));
        return chart;
    }
}
