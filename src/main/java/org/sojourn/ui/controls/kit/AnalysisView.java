package org.sojourn.ui.controls.kit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/**
 * Wraps what shows an analysis's result. While it is in view the analysis follows edits. It greys a stale result and
 * says why, shows progress with Cancel, and offers Run. The page fills the content with {@link Analysis#follow}.
 */
public final class AnalysisView extends StackPane {
    private final Workspace workspace;
    private final Analysis<?> analysis;
    private final Node content;
    private final RunProgress progress;
    private final StackPane notice = new StackPane();

    public AnalysisView(Workspace workspace, Analysis<?> analysis, Node content) {
        this.workspace = workspace;
        this.analysis = analysis;
        this.content = content;
        this.progress = new RunProgress(analysis);
        setMinSize(0, 0);
        notice.setPickOnBounds(false);
        getChildren().addAll(content, notice);
        Staleness.follow(analysis, this::show);
        sceneProperty().addListener((property, before, now) -> {
            if (before == null) {
                analysis.watch();
            } else if (now == null) {
                analysis.unwatch();
            }
        });
    }

    private void show(Analysis.Status status) {
        boolean hasResult = analysis.result().get() != null;
        content.setVisible(hasResult);
        content.setOpacity(status == Analysis.Status.CURRENT ? 1 : 0.35);
        notice.setAlignment(hasResult ? Pos.TOP_CENTER : Pos.CENTER);
        List<Node> notices =
                switch (status) {
                    case CURRENT -> List.of();
                    case RUNNING -> List.of(banner(progress));
                    case WAITING -> List.of(waiting(hasResult));
                    case FAILED -> List.of(failed(hasResult));
                };
        notice.getChildren().setAll(notices);
    }

    private Node waiting(boolean hasResult) {
        Button run = Ui.primaryButton("Run", analysis::run);
        return hasResult
                ? banner(new Label("These results are from before your last change."), Ui.styled(run, Styles.SMALL))
                : new EmptyState(Feather.PLAY_CIRCLE, "The " + analysis.name() + " has not been run", "", run);
    }

    private Node failed(boolean hasResult) {
        Optional<Problem> first = analysis.firstError();
        String why = first.map(ProblemText::of).orElse("");
        Button show = Ui.button(
                "Go to the problem",
                () -> first.ifPresent(problem -> workspace.navigator().goTo(problem.place())));
        if (!hasResult) {
            return new EmptyState(Feather.ALERT_CIRCLE, "The " + analysis.name() + " cannot run yet", why, show);
        }
        VBox words = new VBox(3, new Label("These results are from before the model had this problem."), Ui.hint(why));
        return banner(words, Ui.styled(show, Styles.SMALL));
    }

    private static Node banner(Node... parts) {
        HBox banner = Ui.styled(new HBox(parts), "analysis-banner");
        banner.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        StackPane.setMargin(banner, new Insets(12));
        return banner;
    }
}
