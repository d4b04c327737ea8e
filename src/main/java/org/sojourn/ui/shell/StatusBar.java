package org.sojourn.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.kit.RunProgress;
import org.sojourn.ui.controls.kit.Staleness;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The window's last line: how many problems there are, what was just done, and whether results are current. */
final class StatusBar extends HBox {
    private final ToggleButton problems = new ToggleButton();
    private final Label message = Ui.caption("");
    private final StringProperty pageStatus = new SimpleStringProperty("");
    private final PauseTransition messageShown = new PauseTransition(Duration.seconds(8));
    private boolean justAnnounced;
    private boolean checking;

    StatusBar(Workspace workspace) {
        setId("status-bar");
        problems.setId("problem-count");
        problems.setMinWidth(USE_PREF_SIZE);
        problems.setAccessibleHelp("Shows or hides the list of problems");
        workspace.problems().subscribe(this::showCount);
        Staleness.follow(workspace.psaTrial(), status -> {
            checking = status == Analysis.Status.RUNNING;
            showCount(workspace.problems().get());
        });
        messageShown.setOnFinished(event -> message.setText(""));
        // "Saved" or "Undone" is no longer true after the next edit. An edit's own message may come just before it.
        workspace.document().follow(project -> {
            if (!justAnnounced) {
                message.setText("");
            }
        });
        Label page = Ui.caption("");
        page.textProperty().bind(pageStatus);
        HBox answer = new HBox(10);
        answer.setAlignment(Pos.CENTER_RIGHT);
        answer.setMinWidth(USE_PREF_SIZE);
        RunProgress progress = new RunProgress(workspace.baseCase());
        Label current = Ui.caption("The answer is current");
        current.visibleProperty().bind(pageStatus.isEmpty());
        current.managedProperty().bind(pageStatus.isEmpty());
        Staleness.follow(workspace.baseCase(), status -> {
            boolean stale = workspace.baseCase().result().get() != null;
            answer.getChildren()
                    .setAll(
                            switch (status) {
                                case CURRENT -> List.<Node>of(current);
                                case RUNNING -> List.of(progress);
                                case WAITING ->
                                    List.of(
                                            Ui.caption(stale ? "The answer is from before your last change" : ""),
                                            Ui.styled(
                                                    Ui.primaryButton("Run the base case", workspace.baseCase()::run),
                                                    Styles.SMALL));
                                case FAILED ->
                                    List.of(Ui.caption(stale ? "The answer is from before the model had errors" : ""));
                            });
        });
        page.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(problems, message, Ui.spacer(), page, answer);
    }

    BooleanProperty problemsOpen() {
        return problems.selectedProperty();
    }

    void announce(String text) {
        message.setText(text);
        messageShown.playFromStart();
        justAnnounced = true;
        Platform.runLater(() -> justAnnounced = false);
    }

    void setPageStatus(ObservableValue<String> status) {
        pageStatus.bind(status);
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
