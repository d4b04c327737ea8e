package org.sojourn.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.controls.kit.Staleness;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Workspace;

/** The answer, always in view: each strategy's cost and effect, as many as fit, then the verdict. */
final class AnswerStrip extends HBox {
    private static final double LEAST_GAP = 24;
    private static final double MOST_GAP = 56;

    private final Workspace workspace;
    private final List<FigureView> strategies = new ArrayList<>();
    private final List<FigureView> verdict = new ArrayList<>();
    private final Hyperlink more;
    private List<Integer> byImportance = List.of();

    /** Its labels are kept from one answer to the next, as making and styling them costs more than the model's run. */
    private static final class FigureView extends VBox {
        private final Label caption = Ui.caption("");
        private final Label value = Ui.label("", "figure");
        private final Label note = Ui.label("", "caption", "answer-note");
        private final Tooltip whole = Ui.tooltip("");

        FigureView() {
            getStyleClass().add("answer-figure");
            getChildren().addAll(caption, value, note);
            Tooltip.install(this, whole);
        }

        void show(Answer.Figure figure, boolean withNotes) {
            caption.setText(figure.caption());
            value.setText(figure.value());
            note.setText(figure.note());
            Ui.setShown(note, withNotes);
            whole.setText((figure.caption() + "\n" + figure.value() + "\n" + figure.note()).strip()
                    + (figure.note().contains("±") ? "\n± is one Monte Carlo standard error." : ""));
        }

        /** A long name is cut short before any number is. */
        double neededWidth() {
            return Math.max(
                    Math.min(caption.prefWidth(-1), 160),
                    Math.max(Math.min(value.prefWidth(-1), 300), Math.min(note.prefWidth(-1), 300)));
        }
    }

    AnswerStrip(Workspace workspace) {
        this.workspace = workspace;
        setId("answer-strip");
        setMinWidth(0);
        more = Ui.link("", () -> workspace.navigator().goTo("Summary"));
        more.setMinWidth(USE_PREF_SIZE);
        workspace.baseCase().follow((project, base) -> show(Answer.of(base)));
        Staleness.follow(workspace.baseCase(), this::showStatus);
    }

    private void show(Answer answer) {
        boolean withNotes =
                answer.strategies().stream().anyMatch(figure -> !figure.note().isEmpty());
        if (strategies.size() != answer.strategies().size()) {
            strategies.clear();
            verdict.clear();
            for (int i = 0; i < answer.strategies().size(); i++) {
                strategies.add(new FigureView());
                strategies.get(i).caption.setGraphic(Ui.strategyDot(i));
            }
            answer.verdict().forEach(figure -> verdict.add(new FigureView()));
            getChildren().setAll(strategies);
            getChildren().add(more);
            getChildren().addAll(verdict);
        }
        for (int i = 0; i < strategies.size(); i++) {
            strategies.get(i).show(answer.strategies().get(i), withNotes);
        }
        for (int i = 0; i < verdict.size(); i++) {
            verdict.get(i).show(answer.verdict().get(i), withNotes);
        }
        byImportance = answer.byImportance();
        requestLayout();
    }

    private void showStatus(Analysis.Status status) {
        if (workspace.baseCase().last().isPresent()) {
            getChildren().forEach(child -> child.setOpacity(status == Analysis.Status.CURRENT ? 1 : 0.35));
            return;
        }
        String state = status == Analysis.Status.RUNNING ? "Running the base case…" : "The base case has not been run.";
        Node why = workspace.baseCase().firstError().map(this::link).orElseGet(() -> new Label(state));
        VBox words = new VBox(2, Ui.caption("No answer yet"), why);
        words.setAlignment(Pos.CENTER_LEFT);
        getChildren().setAll(words);
    }

    private Node link(Problem problem) {
        String text = PlaceText.of(workspace.project(), problem.place()) + ": " + problem.message();
        return Ui.link(text, () -> workspace.navigator().goTo(problem.place()));
    }

    @Override
    protected void layoutChildren() {
        if (!strategies.isEmpty()) {
            fit();
        }
        super.layoutChildren();
    }

    private void fit() {
        List<FigureView> all =
                Stream.concat(strategies.stream(), verdict.stream()).toList();
        all.forEach(figure -> figure.setMinWidth(Math.ceil(figure.neededWidth())));
        double width = getWidth() - snappedLeftInset() - snappedRightInset() + LEAST_GAP;
        double room = width
                - all.stream()
                        .mapToDouble(figure -> figure.getMinWidth() + LEAST_GAP)
                        .sum();
        int shown = strategies.size();
        if (room < 0) {
            room -= 60 + LEAST_GAP;
            while (room < 0 && shown > 1) {
                room += strategies.get(byImportance.get(--shown)).getMinWidth() + LEAST_GAP;
            }
        }
        for (int rank = 0; rank < strategies.size(); rank++) {
            Ui.setShown(strategies.get(byImportance.get(rank)), rank < shown);
        }
        more.setText((strategies.size() - shown) + " more");
        Ui.setShown(more, shown < strategies.size());
        double spare = width
                - all.stream()
                        .mapToDouble(figure -> figure.prefWidth(-1) + LEAST_GAP)
                        .sum();
        setSpacing(LEAST_GAP + Math.floor(Math.max(0, Math.min(MOST_GAP - LEAST_GAP, spare / all.size()))));
    }
}
