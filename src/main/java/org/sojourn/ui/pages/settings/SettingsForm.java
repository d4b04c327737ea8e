package org.sojourn.ui.pages.settings;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Rows of a name, a control and a line of explanation, under headings. Rows and headings show where they apply. */
final class SettingsForm {
    private final Workspace workspace;
    private final ScrollPane view = Ui.scrolling();
    private final Map<Place, Node> controls = new HashMap<>();
    private VBox section = new VBox();

    SettingsForm(Workspace workspace) {
        this.workspace = workspace;
    }

    Node view() {
        return view;
    }

    void section(String heading) {
        section(heading, project -> true);
    }

    void section(String heading, Predicate<Project> applies) {
        VBox begun = Ui.styled(new VBox(Ui.heading(heading)), "settings-section");
        ((VBox) view.getContent()).getChildren().add(begun);
        workspace.follow(project -> Ui.setShown(begun, applies.test(project)));
        section = begun;
    }

    void row(Place place, String name, Region control, Function<Project, String> explanation) {
        row(place, name, control, project -> true, explanation);
    }

    /** A control with its explanation beside it. */
    void row(
            Place place,
            String name,
            Region control,
            Predicate<Project> applies,
            Function<Project, String> explanation) {
        control.getStyleClass().add("settings-control");
        Label hint = hint(explanation);
        HBox.setHgrow(hint, Priority.ALWAYS);
        add(place, name, control, applies, control, Ui.styled(hint, "settings-beside"));
    }

    void wideRow(Place place, String name, Node control) {
        wideRow(place, name, control, project -> true, project -> "");
    }

    /** A control that needs the whole width, with its explanation under it. */
    void wideRow(
            Place place, String name, Node control, Predicate<Project> applies, Function<Project, String> explanation) {
        VBox both = new VBox(6, control, hint(explanation));
        HBox.setHgrow(both, Priority.ALWAYS);
        add(place, name, control, applies, both);
    }

    void reveal(Place place) {
        Node control = controls.get(place);
        if (control != null) {
            Ui.scrollTo(view, control);
            if (control instanceof FormulaField formula) {
                formula.focus();
            } else {
                control.requestFocus();
            }
        }
    }

    private Label hint(Function<Project, String> explanation) {
        Label hint = Ui.hint("");
        hint.setMinWidth(0);
        hint.setPrefWidth(100);
        hint.setMaxWidth(Double.MAX_VALUE);
        workspace.follow(project -> Ui.say(hint, explanation.apply(project)));
        return hint;
    }

    private void add(Place place, String name, Node control, Predicate<Project> applies, Node... parts) {
        Label label = Ui.label(name, "settings-name");
        label.setLabelFor(control);
        HBox row = Ui.styled(new HBox(label), "settings-row");
        row.setFillHeight(false);
        row.getChildren().addAll(parts);
        section.getChildren().add(row);
        controls.put(place, control);
        workspace.follow(project -> Ui.setShown(row, applies.test(project)));
        workspace
                .problems()
                .subscribe(problems -> label.pseudoClassStateChanged(
                        Styles.STATE_DANGER,
                        workspace.problemsAt(place).stream().anyMatch(Problem::isError)));
    }
}
