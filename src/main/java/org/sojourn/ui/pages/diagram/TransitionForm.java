package org.sojourn.ui.pages.diagram;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.Transition.Clock;
import org.sojourn.core.model.Transition.Kind;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.board.ProblemLines;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.FormulaRows;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Form;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.Ui;

/** The inspector of a transition. A key that does not apply to the model's type shows only while it is set. */
final class TransitionForm extends Form {
    private final DiagramViewModel model;
    private final ProblemLines problems = new ProblemLines();
    private final Label heading = Ui.caption("");
    private final FormulaField formula;
    private final FormulaRows values;
    private final FormulaRows assignments;
    private final Leaving leaving;
    private final Picker<String> from = new Picker<>(
            "From", state -> change("Change transition", move -> DiagramEdits.rejoined(move, state, move.to())));
    private final Picker<String> to = new Picker<>(
            "To", state -> change("Change transition", move -> DiagramEdits.rejoined(move, move.from(), state)));
    private final Picker<Kind> kind = new Picker<>("Given as", this::changeKind);
    private final Picker<Clock> clock =
            new Picker<>("Clock", chosen -> change("Change clock", move -> move.withClock(chosen)));
    private final CommitField step =
            wholeNumber("Step", "1", number -> change("Change step", move -> move.withStep(Math.max(1, number))));
    private final AboutEditor about =
            new AboutEditor((edit, change) -> change(edit, move -> move.withAbout(change.apply(move.about()))));

    private final Node kindRow = Inspector.row("Given as", kind);
    private final Label clockHint = Ui.hint("");
    private final Node clockRow = new VBox(6, Inspector.row("Clock", clock), clockHint);
    private final Label scheduleHint =
            Ui.hint("Read again after every event. It does not happen if the time has passed, or is NEVER.");
    private final CheckBox withinStay = new CheckBox("Within the stay");
    private final Label stayHint = Ui.hint("");
    private final Node stayRow = new VBox(6, withinStay, stayHint);
    private final Node stepRow = new VBox(
            6,
            Inspector.row("Step", step),
            Ui.hint("Within a cycle, all transitions of step 1 happen, then all of step 2."));
    private final Button straighten = Ui.button("Reset bend", () -> change("Reset bend", move -> move.withBend(0)));

    private int index;

    TransitionForm(DiagramViewModel model, Runnable delete, Runnable addTracker) {
        this.model = model;
        formula = new FormulaField(model.workspace(), "Transition formula");
        values = new FormulaRows(model.workspace(), "values", "on this move", "0");
        assignments = new FormulaRows(model.workspace(), "set", "after this move", "unchanged");
        leaving = new Leaving(model);
        Node newTracker = Ui.styled(Ui.link("Add a tracker", addTracker), "plain-link");
        withinStay.setOnAction(event -> change("Change event", move -> move.withWithinStay(withinStay.isSelected())));
        addSection("", problems, heading, formula, scheduleHint, kindRow, clockRow, stayRow);
        addSection("One-off values on this move", values);
        addSection("Trackers set by this move", assignments, newTracker);
        addSection("", leaving);
        addSection("", Inspector.row("From", from), Inspector.row("To", to), stepRow);
        addSection("", about, new HBox(8, Ui.button("Delete transition", Feather.TRASH_2, delete), straighten));
    }

    void show(int index) {
        this.index = index;
        Project project = model.project();
        Transition move = project.transitions().get(index);
        Place place = Place.of(index, move);
        boolean individual = project.type() == ModelType.INDIVIDUAL;
        problems.show(model.workspace().problemsAt(place));
        heading.setText(title(move.kind()));
        formula.prompt(move.kind() == Kind.TIME ? "such as exponential(0.1)" : "a number or a formula")
                .edit(place.at(move.kind().key()));
        values.show(place, project.outcomes(), move.values().keySet());
        assignments.show(place, project.trackers(), move.set().keySet());
        from.show(Named.names(project.states()), name -> Titles.of(project.states(), name), move.from());
        to.show(Named.names(project.states()), name -> Titles.of(project.states(), name), move.to());
        kind.show(
                individual ? List.of(Kind.TIME, Kind.AT) : List.of(Kind.PROBABILITY, Kind.RATE, Kind.LOG_ODDS),
                TransitionForm::word,
                move.kind());
        clock.show(
                List.of(Clock.values()),
                one -> one == Clock.RESET ? "Reset on entry" : "Forward from the start",
                move.clock());
        clockHint.setText(
                move.clock() == Clock.RESET
                        ? "The curve starts when the patient enters the state"
                                + (move.withinStay() ? ", and again each time this happens." : ".")
                        : "The curve starts with the model, and a patient joins it part of the way along.");
        step.show(Integer.toString(move.step()));
        about.show(move.about());
        showHolder(assignments, project.type().hasTransitions() || !move.set().isEmpty());
        withinStay.setSelected(move.withinStay());
        stayHint.setText(
                move.withinStay()
                        ? "The state's clock and the other events' times go on."
                        : "The stay starts anew: its clock is reset, and all times are drawn again.");
        Ui.setShown(stayRow, move.withinStay() || (individual && move.isStay()));
        Ui.setShown(scheduleHint, move.kind() == Kind.AT);
        Ui.setShown(clockRow, move.kind() == Kind.TIME);
        Ui.setShown(stepRow, move.step() != 1 || move.kind() == Kind.PROBABILITY || move.kind() == Kind.LOG_ODDS);
        Ui.setShown(straighten, move.bend() != 0);
    }

    void showNumbers() {
        int state = model.origin();
        showHolder(leaving, state >= 0);
        if (state >= 0) {
            leaving.show(state);
        }
    }

    void focus(Place place) {
        switch (place.field()) {
            case "from" -> from.requestFocus();
            case "to" -> to.requestFocus();
            case "step" -> step.requestFocus();
            case "clock" -> clock.requestFocus();
            case "stay" -> withinStay.requestFocus();
            case "probability", "log_odds", "rate", "time", "at" -> formula.focus();
            default -> {
                values.focus(place);
                assignments.focus(place);
            }
        }
    }

    private static String title(Kind kind) {
        return switch (kind) {
            case PROBABILITY -> "Probability per cycle";
            case LOG_ODDS -> "Log-odds against staying";
            case RATE -> "Rate per year";
            case TIME -> "Time to this event, as a curve";
            case AT -> "When it happens, in years from the start";
        };
    }

    private static String word(Kind kind) {
        return switch (kind) {
            case PROBABILITY -> "Probability";
            case LOG_ODDS -> "Log-odds";
            case RATE -> "Rate";
            case TIME -> "Drawn time";
            case AT -> "Scheduled time";
        };
    }

    private void changeKind(Kind chosen) {
        new FormEdits(model.workspace()).changeKind(index, chosen, word(chosen).toLowerCase(Locale.ROOT));
        show(index);
    }

    private void change(String edit, UnaryOperator<Transition> change) {
        new FormEdits(model.workspace()).changeTransition(index, edit, change);
    }
}
