package org.sojourn.ui.pages.present;

import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.present.Dial;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.presentation.appraisal.PresentFigures;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.chart.ResultTableView;
import org.sojourn.ui.controls.chart.ResultViews;
import org.sojourn.ui.controls.kit.AnalysisView;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** What the decision maker sees: the dials on the left, and the answer beside them. */
final class Dashboard extends BorderPane {
    private static final int TABLE_ROWS = 6;

    private final Workspace workspace;
    private final PresentViewModel model;
    private final VBox list = Ui.styled(new VBox(), "dial-list");
    private final Label title = Ui.wrapping("", "present-title");
    private final Label verdict = Ui.wrapping("", "present-verdict");
    private final Label cautions = Ui.wrapping("", "warning-text");
    private final ChartPane plane;
    private final ChartPane acceptability;
    private final ResultTableView table;
    private final StackPane answer = new StackPane();
    private final Node results;
    private List<DialControl> controls = List.of();

    Dashboard(Workspace workspace, PresentViewModel model, Button leave) {
        this.workspace = workspace;
        this.model = model;
        plane = new ChartPane(workspace);
        acceptability = new ChartPane(workspace);
        table = new ResultTableView(workspace).fitRows(TABLE_ROWS);
        verdict.setId("present-verdict");
        results = ResultViews.filling(verdict, cautions, ResultViews.sideBySide(plane, acceptability), table);
        setLeft(panel(leave));
        setCenter(new AnalysisView(workspace, model.answer, answer));
        setMinSize(0, 0);

        workspace.follow(project -> title.setText(project.title().isBlank() ? "Inputs" : project.title()));
        model.dials
                .result()
                .map(result -> result.value().all())
                .orElse(List.of())
                .subscribe(this::showDials);
        model.moved().subscribe(now -> controls.forEach(DialControl::refresh));
        model.answer.follow((project, found) -> show(found));
    }

    private Node panel(Button leave) {
        Button reset = Ui.button("Reset", Feather.ROTATE_CCW, model::reset);
        reset.disableProperty().bind(model.moved().map(Map::isEmpty));
        BorderPane panel = Ui.styled(new BorderPane(Ui.column(new ScrollPane(), list)), "dials");
        panel.setBottom(Ui.styled(new HBox(reset, Ui.spacer(), leave), "dial-buttons"));
        return panel;
    }

    private void showDials(List<Dial> dials) {
        controls = dials.stream().map(dial -> new DialControl(model, dial)).toList();
        list.getChildren().setAll(List.of(title));
        list.getChildren().addAll(controls);
    }

    /** Where the model cannot run, no older answer is left standing. */
    private void show(Checked<PresentFigures> found) {
        found.value().ifPresent(figures -> {
            verdict.setText(figures.verdict());
            Ui.say(cautions, String.join(" ", figures.cautions()));
            plane.show(figures.plane());
            acceptability.show(figures.acceptability());
            table.show(figures.table());
        });
        Node shown = found.failed() ? failure(found.firstError()) : results;
        if (!answer.getChildren().contains(shown)) {
            answer.getChildren().setAll(List.of(shown));
        }
    }

    private Node failure(Problem problem) {
        String why = ProblemText.of(problem);
        if (model.moved().get().isEmpty()) {
            Button show =
                    Ui.button("Go to the problem", () -> workspace.navigator().goTo(problem.place()));
            return new EmptyState(Feather.ALERT_CIRCLE, "The model cannot run yet", why, show);
        }
        Button reset = Ui.button("Reset them", model::reset);
        return new EmptyState(Feather.ALERT_CIRCLE, "The model cannot run with these values", why, reset);
    }
}
