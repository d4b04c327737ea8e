package org.sojourn.ui.pages.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.Transition.Kind;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.project.Nodes;
import org.sojourn.core.model.project.Project;

/**
 * A project as another type of model.
 *
 * @param notes what was dropped or recast, and what the user must now add, each as a sentence
 */
record TypeChange(Project project, List<String> notes) {
    private static final Pattern COMPLEMENT = Pattern.compile("(?<![\\p{L}\\d_.`\"'])C(?![\\p{L}\\d_.`\"'])");

    static TypeChange of(Project project, ModelType to) {
        ModelType from = project.type();
        TypeChange change = new TypeChange(project.withType(to), List.of());
        if (to == from) {
            return change;
        }
        if (!to.hasTransitions()) {
            change = change.then(edited -> edited.withTransitions(List.of()), "The transitions are removed.");
        }
        if (to == ModelType.COHORT && !project.trackers().stream().allMatch(Tracker::hasLevels)) {
            change = change.noting("A cohort's trackers need levels. List them on the Diagram page.");
        }
        if (!to.hasTransitions()) {
            change = change.then(
                    TypeChange::withoutTrackers,
                    "The trackers are removed, as no transition is left to set them. Formulas that use them will show an error.");
        }
        if (to == ModelType.TREE) {
            return change.toTree();
        }
        if (from == ModelType.TREE) {
            change = change.then(TypeChange::withFirstStates, "Two states are added to begin with.")
                    .then(
                            edited -> edited.settings().horizon().isBlank()
                                    ? edited.withSetting(Setting.HORIZON, "30")
                                    : edited,
                            "The time horizon is set to 30 years.");
        }
        if (to == ModelType.PARTITIONED_SURVIVAL) {
            return change.toPartitioned();
        }
        if (from == ModelType.TREE) {
            return change.noting(
                    "The tree stays in front of the states: choose the state in which each branch's people start.");
        }
        if (from == ModelType.PARTITIONED_SURVIVAL) {
            return change.thenStates(
                    state -> state.withCurve(Formula.NONE),
                    "The states' survival curves are removed. Draw transitions in their place.");
        }
        return to == ModelType.INDIVIDUAL
                ? change.toContinuousTime()
                : from == ModelType.INDIVIDUAL ? change.toCycles() : change;
    }

    private TypeChange toTree() {
        return then(edited -> edited.withStates(List.of()), "The states are removed, with their costs and effects.")
                .then(
                        TypeChange::withRoots,
                        "Each strategy has a tree that leads to no state. Give its branches their costs and effects.");
    }

    private TypeChange toPartitioned() {
        return then(edited -> edited.withTree(Map.of()).withSubtrees(List.of()), "The decision tree is removed.")
                .thenStates(
                        state -> state.withInitial(Formula.NONE).withInflow(Formula.NONE),
                        "Starting numbers and inflow are removed: everyone starts in the first state.")
                .thenStates(state -> state.withStateTimeLimit(0), "Limits on time in a state are removed.")
                .then(
                        TypeChange::withoutMiddleEntryValues,
                        "One-off values on entry are kept only for the first and last states.")
                .noting("Each state but the last needs a survival curve.");
    }

    private TypeChange toContinuousTime() {
        return thenStates(state -> state.withInflow(Formula.NONE), "Inflow is removed.")
                .then(
                        edited -> edited.withTransitions(edited.transitions().stream()
                                .filter(move -> !move.isStay())
                                .toList()),
                        "Transitions from a state to itself are removed: patients stay until an event.")
                .thenMoves(
                        move -> hasNoRate(move) ? move.withFormula(Formula.NONE) : move,
                        "Transitions given as C or as log-odds are left blank. Give each a curve.")
                .thenMoves(
                        TypeChange::asCurve,
                        "Each probability or rate becomes an exponential curve. Check those that changed with time or compete with others: results will differ.");
    }

    private TypeChange toCycles() {
        return thenMoves(
                        move -> move.kind() == Kind.AT
                                ? move.withKind(Kind.PROBABILITY).withFormula(Formula.NONE)
                                : move,
                        "Scheduled transitions are left blank. Give each a probability.")
                .thenMoves(
                        move -> move.withWithinStay(false),
                        "Events within a stay become transitions from a state to itself, at most one in a cycle.")
                .thenMoves(
                        TypeChange::asProbability,
                        "Each curve becomes its probability in a cycle. Where events compete, results will differ unless cycles are short.");
    }

    private static boolean hasNoRate(Transition move) {
        return move.kind() == Kind.LOG_ODDS
                || COMPLEMENT.matcher(move.formula().text()).find();
    }

    private static Transition asCurve(Transition move) {
        return recast(
                        move,
                        Kind.TIME,
                        switch (move.kind()) {
                            case RATE -> "exponential(%s)";
                            case TIME, AT -> "%s";
                            case PROBABILITY, LOG_ODDS -> "exponential(prob_to_rate(%s, per = cycle_length))";
                        })
                .withStep(1);
    }

    private static Transition asProbability(Transition move) {
        String clock = move.clock() == Transition.Clock.FORWARD ? "model_time" : "state_time";
        return move.kind() == Kind.TIME
                ? recast(move, Kind.PROBABILITY, "compute_surv(%s, " + clock + ")")
                        .withClock(Transition.Clock.RESET)
                : move;
    }

    private static Transition recast(Transition move, Kind kind, String pattern) {
        String inner = move.formula().bare();
        return move.withKind(kind)
                .withFormula(inner.isBlank() ? Formula.NONE : Formula.of(pattern.replace("%s", inner)));
    }

    private static Project withoutTrackers(Project project) {
        return project.withTrackers(List.of())
                .withTransitions(project.transitions().stream()
                        .map(move -> move.withSet(Map.of()))
                        .toList());
    }

    private static Project withFirstStates(Project project) {
        return project.states().isEmpty()
                ? project.withStates(List.of(State.named("alive"), State.named("dead")))
                : project;
    }

    private static Project withoutMiddleEntryValues(Project project) {
        Project changed = project;
        for (int i = 1; i < project.states().size() - 1; i++) {
            changed = changed.changeState(i, state -> state.withEntryValues(Map.of()));
        }
        return changed;
    }

    private static Project withRoots(Project project) {
        Map<String, TreeNode> roots = new LinkedHashMap<>(project.tree());
        project.strategies().forEach(strategy -> roots.putIfAbsent(strategy.name(), TreeNode.named(strategy.name())));
        return Nodes.change(project.withTree(roots), (number, node) -> node.withEnter(""));
    }

    /** The note is made only if the edit changes something. */
    private TypeChange then(UnaryOperator<Project> edit, String note) {
        Project edited = edit.apply(project);
        return edited.equals(project) ? this : new TypeChange(edited, Edits.added(notes, note));
    }

    private TypeChange thenStates(UnaryOperator<State> edit, String note) {
        return then(
                edited -> edited.withStates(edited.states().stream().map(edit).toList()), note);
    }

    private TypeChange thenMoves(UnaryOperator<Transition> edit, String note) {
        return then(
                edited -> edited.withTransitions(
                        edited.transitions().stream().map(edit).toList()),
                note);
    }

    private TypeChange noting(String note) {
        return new TypeChange(project, Edits.added(notes, note));
    }
}
