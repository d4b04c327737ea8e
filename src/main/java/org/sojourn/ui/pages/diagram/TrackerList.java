package org.sojourn.ui.pages.diagram;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Level;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.LevelList;
import org.sojourn.ui.controls.board.ProblemLines;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** What each patient carries: the trackers' names, initial values and levels. */
final class TrackerList extends VBox {
    private final Workspace workspace;
    private final VBox entries = new VBox(14);

    TrackerList(Workspace workspace) {
        super(10);
        this.workspace = workspace;
        getChildren()
                .addAll(
                        Ui.hint(
                                "A tracker is a number or a text that each patient carries, such as a count of relapses. Transitions set it, and any formula can use it. For a number of each simulated patient's own, write random(normal(60, 5))."),
                        entries,
                        Ui.button("Add tracker", Feather.PLUS, this::add));
    }

    void add() {
        new FormEdits(workspace).addTracker();
        show();
        entry(workspace.project().trackers().size() - 1).name.focus();
    }

    void show() {
        int count = workspace.project().trackers().size();
        Ui.setCount(entries, count, Entry::new);
        IntStream.range(0, count).forEach(i -> entry(i).show());
    }

    void focus(Place place) {
        if (place.in(entries.getChildren()).isPresent()) {
            if (place.field().equals("initial")) {
                entry(place.index()).initial.focus();
            } else if (place.field().equals("levels")) {
                entry(place.index()).levels.requestFocus();
            } else {
                entry(place.index()).name.focus();
            }
        }
    }

    private Entry entry(int index) {
        return (Entry) entries.getChildren().get(index);
    }

    private final class Entry extends VBox {
        private final int index;
        private final NameField name = new NameField(workspace);
        private final FormulaField initial =
                new FormulaField(workspace, "Tracker's initial value").brief().prompt("0");
        private final CommitField levels = CommitField.reading(
                "Tracker's levels",
                LevelList::read,
                "List the levels with commas between them, such as 0, 1, 2 or mild, severe.",
                this::setLevels);
        private final ProblemLines problems = new ProblemLines();
        private final AboutEditor about = new AboutEditor(this::describe);

        Entry(int index) {
            super(6);
            this.index = index;
            HBox.setHgrow(name, Priority.ALWAYS);
            Ui.setShown(about, false);
            HBox top = new HBox(
                    4,
                    name,
                    Ui.iconButton(
                            "Label, source and notes", Feather.FILE_TEXT, () -> Ui.setShown(about, !about.isVisible())),
                    Ui.iconButton("Delete tracker", Feather.TRASH_2, () -> Deleting.ask(workspace, List.of(place()))));
            getChildren()
                    .addAll(top, problems, Inspector.row("Starts at", initial), Inspector.row("Levels", levels), about);
        }

        private Place place() {
            return Place.of(
                    Place.Part.TRACKER, index, workspace.project().trackers().get(index));
        }

        private void setLevels(List<Level> typed) {
            new FormEdits(workspace).setLevels(index, typed);
        }

        private void describe(String edit, UnaryOperator<About> change) {
            new FormEdits(workspace).describeTracker(index, edit, change);
        }

        void show() {
            name.edit(place());
            initial.edit(place().at("initial"));
            levels.setPromptText(workspace.project().type() == ModelType.COHORT ? "such as 0, 1, 2" : "any value");
            levels.show(
                    LevelList.written(workspace.project().trackers().get(index).levels()));
            problems.show(workspace.problemsAt(place()));
            about.show(workspace.project().trackers().get(index).about());
        }
    }
}
