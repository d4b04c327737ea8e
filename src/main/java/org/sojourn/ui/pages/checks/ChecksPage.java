package org.sojourn.ui.pages.checks;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Check;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** A reviewer's tests, with those that failed first. */
public final class ChecksPage implements Page {

    private final Workspace workspace;
    private final LimitsEditor limits;
    private final PageLayout layout;
    private final Label summary = Ui.heading("");
    private final VBox rows = new VBox();

    public ChecksPage(Workspace workspace) {
        this.workspace = workspace;
        ChecksViewModel model = new ChecksViewModel(workspace);
        Analysis<Audit> analysis = model.analysis;
        analysis.follow((project, audit) -> show(audit));
        rows.setId("verdicts");
        layout = new PageLayout("Checks", new AnalysisView(workspace, analysis, Ui.scrolling(summary, rows)));
        Button save = Ui.button("Save as CSV…", model::saveCsv);
        save.disableProperty().bind(analysis.status().isNotEqualTo(Analysis.Status.CURRENT));
        layout.addTools(save, Ui.primaryButton("Run the checks", analysis::run));
        limits = new LimitsEditor(workspace, model);
        layout.setInspector(limits.view());
        layout.setId("checks");
        Ui.addStylesheet(layout, ChecksPage.class, "checks.css");
    }

    @Override
    public Node view() {
        return layout;
    }

    @Override
    public void reveal(Place place) {
        limits.focus(place);
    }

    private void show(Audit audit) {
        summary.setText(audit.summary());
        rows.getChildren()
                .setAll(ChecksViewModel.inOrder(audit).stream()
                        .map(check -> row(check, audit.of(check)))
                        .toList());
    }

    private Node row(Check check, Verdict verdict) {
        Label status = Ui.label(
                verdict.status().title(), "check-status", verdict.status().key());
        status.setGraphic(new FontIcon(
                switch (verdict.status()) {
                    case PASSED -> Feather.CHECK_CIRCLE;
                    case FAILED -> Feather.X_CIRCLE;
                    case NOT_APPLICABLE -> Feather.MINUS_CIRCLE;
                }));
        VBox words = new VBox(2, Ui.wrapping(Ui.label(check.title(), "check-title")), Ui.hint(verdict.detail()));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox row = Ui.styled(new HBox(status, words), "check-row");
        verdict.place().ifPresent(place -> {
            Button go =
                    Ui.styled(Ui.button("Go there", () -> workspace.navigator().goTo(place)), Styles.SMALL);
            go.setAccessibleText("Go to " + ProblemText.where(place));
            go.setTooltip(Ui.tooltip(ProblemText.where(place)));
            go.setMinWidth(Region.USE_PREF_SIZE);
            row.getChildren().add(go);
        });
        return row;
    }
}
