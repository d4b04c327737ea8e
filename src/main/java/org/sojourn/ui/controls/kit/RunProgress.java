package org.sojourn.ui.controls.kit;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.ProgressReport;

/** A running analysis's progress bar, time left and Cancel button. */
public final class RunProgress extends HBox {
    public RunProgress(Analysis<?> analysis) {
        super(10);
        setAlignment(Pos.CENTER);
        ProgressBar bar = Ui.styled(new ProgressBar(), Styles.SMALL);
        bar.setPrefWidth(160);
        bar.setAccessibleText("Progress of the " + analysis.name());
        // An indeterminate bar would animate, and cost time, even while hidden.
        bar.progressProperty().bind(analysis.progress().map(reported -> Math.max(0, reported.share())));
        Label left = Ui.caption("");
        left.textProperty().bind(analysis.progress().map(ProgressReport::timeLeft));
        left.setMinWidth(130);
        Label name = new Label("Running the " + analysis.name());
        getChildren().addAll(name, bar, left, Ui.smallButton("Cancel", analysis::cancel));
    }
}
