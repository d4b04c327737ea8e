package org.sojourn.ui.shell;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Alike;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.formula.PlaceText;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The problems, in a pop-over of the status bar. A click goes to where one is, and a button beside it mends it. */
final class ProblemList extends ScrollPane {
    private static final int MOST_ROWS = 100;
    private static final double WIDTH = 780;
    private static final double MOST_HEIGHT = 300;

    private final Workspace workspace;
    private final ProblemFixes fixes;

    private final VBox rows = new VBox();
    /** The warnings that are listed one by one, though they are alike. */
    private final Set<Problem> unfolded = new HashSet<>();

    ProblemList(Workspace workspace, BooleanProperty open) {
        this.workspace = workspace;
        fixes = new ProblemFixes(workspace);

        setId("problem-list");
        setAccessibleText("Problems");
        Ui.column(this, rows);
        setPrefWidth(WIDTH);
        visibleProperty().bind(open);
        open.addListener((property, was, now) -> {
            unfolded.clear();
            fill();
            setVvalue(0);
            focus();
        });
        workspace.problems().subscribe(problems -> fill());
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.min(MOST_HEIGHT, Math.ceil(rows.prefHeight(WIDTH - 16)) + 2);
    }

    /** Takes the keyboard to the first problem, if there is one. */
    private void focus() {
        Optional.ofNullable(rows.lookup(".problem-place")).ifPresent(Node::requestFocus);
    }

    private void fill() {
        boolean hadFocus = rows.isFocusWithin();
        rows.getChildren().clear();
        if (!isVisible()) {
            return;
        }
        List<Alike> problems = Alike.among(workspace.problems().get()).stream()
                .flatMap(this::shown)
                .toList();
        problems.stream().limit(MOST_ROWS).map(this::row).forEach(rows.getChildren()::add);
        if (hadFocus) {
            focus();
        }
        if (problems.isEmpty()) {
            note("Nothing to mend. Mistakes and doubts about the model are listed here.");
        } else if (problems.size() > MOST_ROWS) {
            note((problems.size() - MOST_ROWS) + " more will be listed as these are mended.");
        }
    }

    private void note(String text) {
        rows.getChildren().add(Ui.label(text, "caption", "problem-row"));
    }

    private Stream<Alike> shown(Alike alike) {
        return alike.others().stream().anyMatch(unfolded::contains)
                ? Stream.concat(Stream.of(alike.first()), alike.others().stream())
                        .map(one -> new Alike(one, List.of()))
                : Stream.of(alike);
    }

    private Node row(Alike alike) {
        Problem problem = alike.first();
        Runnable jump = () -> workspace.navigator().goTo(problem.place());
        Label icon = Ui.label("", problem.isError() ? "error-text" : "warning-text");
        icon.setGraphic(new FontIcon(problem.isError() ? Feather.X_CIRCLE : Feather.ALERT_TRIANGLE));
        icon.setMinWidth(USE_PREF_SIZE);
        Hyperlink place = Ui.styled(Ui.link(PlaceText.of(workspace.project(), problem.place()), jump), "problem-place");
        place.setWrapText(true);
        place.setAccessibleText(problem.severity().key() + ": " + ProblemText.of(problem));
        Label message = Ui.wrapping(new Label(problem.message()));
        message.setMaxWidth(Double.MAX_VALUE);
        message.setOnMouseClicked(event -> jump.run());
        HBox.setHgrow(message, Priority.ALWAYS);
        HBox row = Ui.styled(new HBox(icon, place, message), "problem-row");
        int afterMessage = row.getChildren().size();
        Function<String, Node> fix = title -> Ui.smallButton(title, () -> fixes.apply(problem, title));
        fixes.find(problem, titles -> row.getChildren()
                .addAll(afterMessage, titles.stream().map(fix).toList()));
        if (!alike.others().isEmpty()) {
            Hyperlink more = Ui.link(Numbers.count(alike.others().size()) + " more like it", () -> {
                unfolded.addAll(alike.others());
                fill();
            });
            more.setMinWidth(USE_PREF_SIZE);
            row.getChildren().add(more);
        }
        return row;
    }
}
