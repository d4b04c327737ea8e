package org.sojourn.ui.pages.diagram;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.board.KeyGuide;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.ModelTypes;
import org.sojourn.ui.controls.kit.Ui;

/** Shows the form of whatever is selected; with nothing selected, the trackers and how to work the diagram. */
final class DiagramInspector extends Inspector {
    /** What the forms were last filled from. */
    private record Shown(Project project, Picked selection, List<Problem> problems) {}

    private final DiagramViewModel model;

    private final TrackerList trackers;
    private final Node trackerSection;
    private final Label description = Ui.hint("");
    private final Node overview;
    private final Node several;
    // The forms are built when first needed, so that a project opens sooner.
    private @Nullable StateForm stateForm;
    private @Nullable TransitionForm transitionForm;

    private @Nullable Shown shown;

    DiagramInspector(DiagramViewModel model) {
        this.model = model;
        trackers = new TrackerList(model.workspace());
        trackerSection = section("Trackers", trackers);
        overview = new VBox(
                section("", description),
                trackerSection,
                section(
                        "With the mouse",
                        new KeyGuide(
                                "Click: Edit a state or an arrow",
                                "Double-click: Add a state",
                                "Drag from a rim: Add a transition",
                                "Drag an arrow: Bend it",
                                "Drag the ground: Select several",
                                "Right-drag: Pan",
                                "Ctrl+wheel: Zoom")),
                section(
                        "With the keyboard",
                        new KeyGuide(
                                "Arrows: Select a state",
                                "Space: Its next transition",
                                "Enter: Edit; Esc comes back",
                                "N, T: New state, transition",
                                "Shift+arrows: Move or bend",
                                "Alt+arrows: Pan",
                                "+, -, 0: Zoom in, out, to fit")));
        several = section(
                "",
                Ui.hint("Drag one of the states to move them all."),
                Ui.button("Delete", Feather.TRASH_2, this::delete));
        model.follow(this::refresh);
    }

    void delete() {
        if (Deleting.ask(model.workspace(), model.selection().places(model.project()))) {
            model.select(Picked.NONE);
        }
    }

    /** Gives the keyboard to the selection's main field. */
    void edit() {
        Picked selection = model.selection();
        if (selection.size() == 1) {
            Place place = selection.places(model.project()).get(0);
            List<Transition> moves = model.project().transitions();
            focus(place.at(
                    selection.state() >= 0
                            ? "name"
                            : moves.get(place.index()).kind().key()));
        }
    }

    /** For a place that has been selected. */
    void focus(Place place) {
        focusBy(() -> {
            switch (place.part()) {
                case STATE -> stateForm().focus(place);
                case TRANSITION -> transitionForm().focus(place);
                default -> trackers.focus(place);
            }
        });
    }

    private StateForm stateForm() {
        if (stateForm == null) {
            stateForm = new StateForm(model, this::edit, this::delete);
        }
        return stateForm;
    }

    private TransitionForm transitionForm() {
        if (transitionForm == null) {
            transitionForm = new TransitionForm(model, this::delete, () -> {
                model.select(Picked.NONE);
                trackers.add();
            });
        }
        return transitionForm;
    }

    private void refresh() {
        Picked selection = model.selection();
        Shown now = new Shown(
                model.project(), selection, model.workspace().problems().get());
        if (!now.equals(shown)) {
            shown = now;
            fill(now.project(), selection);
        } else if (model.isDragging()) {
            return;
        }
        if (selection.state() >= 0) {
            stateForm().showNumbers();
        } else if (selection.transition() >= 0) {
            transitionForm().showNumbers();
        }
    }

    private void fill(Project project, Picked selection) {
        if (selection.state() >= 0) {
            showForm(project.states().get(selection.state()).title(), stateForm());
            stateForm().show(selection.state());
        } else if (selection.transition() >= 0) {
            showForm(DiagramEdits.title(project, project.transitions().get(selection.transition())), transitionForm());
            transitionForm().show(selection.transition());
        } else if (selection.size() > 0) {
            showForm(selection.size() + " selected", several);
        } else {
            showForm(project.title().isBlank() ? "Model" : project.title(), overview);
            description.setText(
                    project.description().isBlank() ? ModelTypes.explain(project.type()) : project.description());
            Ui.setShown(
                    trackerSection,
                    project.type().hasTransitions() || !project.trackers().isEmpty());
            trackers.show();
        }
    }
}
