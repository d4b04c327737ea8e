package org.sojourn.ui.pages.checks;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Check;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.PlaceWords;
import org.sojourn.core.model.setup.ChecksSetup;
import org.sojourn.core.model.setup.ChecksSetup.Limit;
import org.sojourn.ui.controls.chart.NamePicker;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** A reviewer's tests, with those that failed first. */
public final class ChecksPage extends PageLayout implements Page {
    private final Workspace workspace;
    private final ChecksViewModel model;
    private final Map<Place, Node> controls = new HashMap<>();
    private final Label summary = Ui.heading("");
    private final VBox rows = new VBox();

    public ChecksPage(Workspace workspace) {
        this.workspace = workspace;
        model = new ChecksViewModel(workspace);
        Analysis<Audit> analysis = model.analysis;
        analysis.follow((project, audit) -> show(audit));
        rows.setId("verdicts");
        setContent("Checks", new AnalysisView(workspace, analysis, Ui.scrolling(summary, rows)));
        Button save = Ui.button("Save as CSV…", model::saveCsv);
        save.disableProperty().bind(analysis.status().isNotEqualTo(Analysis.Status.CURRENT));
        addTools(save, Ui.primaryButton("Run the checks", analysis::run));
        setInspector(setUp());
        setId("checks");
        Ui.addStylesheet(this, ChecksPage.class, "checks.css");
    }

    @Override
    public void reveal(Place place) {
        Optional.ofNullable(controls.get(place)).ifPresent(Node::requestFocus);
    }

    private Inspector setUp() {
        NamePicker scenario = new NamePicker("Scenario of equal inputs", "None", model::setEqualScenario);
        workspace.follow(project -> scenario.showOrNone(
                project.scenarios(), project.setups().checks().equalScenario()));
        controls.put(ChecksSetup.EQUAL_SCENARIO, scenario);
        Node limits = Inspector.section(
                "",
                field(Limit.ALIVE_AT_HORIZON, "Most who may be alive at the horizon"),
                field(Limit.ICER_SHIFT, "Most that the ICER may move"),
                field(Limit.MEAN_SHIFT, "Most that a sampled mean may stray"),
                field(Limit.PROBABILITY_ERROR, "Most error in the probability of being best"));
        Label hint = Ui.hint(
                "Choose a scenario that should leave the strategies alike, such as one with a hazard ratio of 1 and a price of 0.");
        return new Inspector("Set-up", limits, Inspector.section("Scenario of equal inputs", scenario, hint));
    }

    private Node field(Limit limit, String caption) {
        String objection = "Type a percentage above 0 and below 100, such as 5%.";
        CommitField field =
                CommitField.reading(caption, ChecksViewModel::share, objection, share -> model.setLimit(limit, share));
        controls.put(limit.place(), field);
        return Ui.field(caption, field.showing(workspace, project -> model.limit(limit)));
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
        VBox words = new VBox(2, Ui.wrapping(check.title(), "check-title"), Ui.hint(verdict.detail()));
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox row = Ui.styled(new HBox(status, words), "check-row");
        verdict.place().ifPresent(place -> {
            Button go = Ui.smallButton("Go there", () -> workspace.navigator().goTo(place));
            go.setAccessibleText("Go to " + PlaceWords.of(place));
            go.setTooltip(Ui.tooltip(PlaceWords.of(place)));
            row.getChildren().add(go);
        });
        return row;
    }
}
