package org.sojourn.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.kit.PopOvers;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.kit.RunProgress;
import org.sojourn.ui.controls.kit.Staleness;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The window's last line: how many problems there are, what is running, and whether results are current. */
final class StatusLine extends StatusBar {
    private final Workspace workspace;
    private final ToggleButton problems = new ToggleButton();
    private final HBox answer = Ui.styled(new HBox(), "status-group");
    private final HBox firstRun = new HBox();
    private final ToggleButton moreRuns = new ToggleButton();
    private final VBox otherRuns = Ui.styled(new VBox(), "running-tasks");
    /** In the order that they started. */
    private final List<RunProgress> running = new ArrayList<>();

    private boolean checking;

    StatusLine(Workspace workspace) {
        this.workspace = workspace;
        setId("status-bar");
        setText("");
        setFocusTraversable(false);
        problems.setId("problem-count");
        problems.setMinWidth(USE_PREF_SIZE);
        problems.setAccessibleHelp("Shows or hides the list of problems");
        PopOvers.above(problems, new ProblemList(workspace, problems.selectedProperty()));
        workspace.problems().subscribe(this::showCount);
        Staleness.follow(workspace.psaTrial(), status -> {
            checking = status == Analysis.Status.RUNNING;
            showCount(workspace.problems().get());
        });

        moreRuns.getStyleClass().setAll("problem-count");
        moreRuns.setAccessibleHelp("Shows or hides the other analyses that are running");
        PopOvers.above(moreRuns, otherRuns);
        followRuns(workspace.baseCase());
        workspace.onNewAnalysis(this::followRuns);
        Staleness.follow(workspace.baseCase(), this::showAnswer);

        // Cancel is last, so that it does not slide under the pointer as other runs end.
        HBox right = Ui.styled(new HBox(answer, moreRuns, firstRun), "status-group");
        right.setMinWidth(USE_PREF_SIZE);
        getLeftItems().add(problems);
        getRightItems().add(right);
    }

    BooleanProperty problemsOpen() {
        return problems.selectedProperty();
    }

    private void followRuns(Analysis<?> analysis) {
        RunProgress progress = new RunProgress(analysis);
        Staleness.follow(analysis, status -> {
            if (status != Analysis.Status.RUNNING) {
                running.remove(progress);
            } else if (!running.contains(progress)) {
                running.add(progress);
            }
            int first = Math.min(1, running.size());
            fill(firstRun, running.subList(0, first));
            fill(otherRuns, running.subList(first, running.size()));
            moreRuns.setText((running.size() - 1) + " more running");
            moreRuns.setSelected(moreRuns.isSelected() && running.size() > 1);
            Ui.setShown(moreRuns, running.size() > 1);
        });
    }

    /** Leaves a Cancel button in place, and so with the keyboard, while other analyses come and go. */
    private static void fill(Pane pane, List<RunProgress> rows) {
        pane.getChildren().retainAll(rows);
        rows.stream().filter(row -> !pane.equals(row.getParent())).forEach(pane.getChildren()::add);
    }

    private void showAnswer(Analysis.Status status) {
        boolean stale = workspace.baseCase().result().get() != null;
        List<Node> shown =
                switch (status) {
                    case CURRENT -> List.of(Ui.caption("The answer is current"));
                    case RUNNING -> List.of();
                    case WAITING ->
                        List.of(
                                Ui.caption(stale ? "The answer is from before your last change" : ""),
                                Ui.styled(
                                        Ui.primaryButton("Run the base case", workspace.baseCase()::run),
                                        Styles.SMALL));
                    case FAILED -> List.of(Ui.caption(stale ? "The answer is from before the model had errors" : ""));
                };
        answer.getChildren().setAll(shown);
    }

    private void showCount(List<Problem> all) {
        boolean errors = all.stream().anyMatch(Problem::isError);
        problems.setText(all.isEmpty() && checking ? "Checking…" : ProblemText.count(all));
        problems.setGraphic(new FontIcon(
                all.isEmpty()
                        ? checking ? Feather.CLOCK : Feather.CHECK
                        : errors ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE));
        problems.getStyleClass()
                .setAll("problem-count", all.isEmpty() ? "success-text" : errors ? "error-text" : "warning-text");
    }
}
