package org.sojourn.ui.pages.diagram;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.Transition.Kind;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.diagram.Captions;

/** The changes that the diagram and the matrix make to a project. */
final class DiagramEdits {
    private DiagramEdits() {}

    static Project placed(Project project, List<Position> positions) {
        return project.withStates(Edits.each(project.states(), (i, state) -> state.withPosition(positions.get(i))));
    }

    static Project straightened(Project project) {
        return project.withTransitions(
                project.transitions().stream().map(move -> move.withBend(0)).toList());
    }

    static Project withNewState(Project project, Position position) {
        State added = State.named(FreeNames.numbered(project.states(), "State")).withPosition(position);
        return project.withStates(Edits.added(project.states(), added));
    }

    /** With a state elsewhere in the order. Whoever started in the first state for want of numbers still starts there. */
    static Project reordered(Project project, int from, int to) {
        boolean startsByOrder = !project.givesStart();
        Project pinned = startsByOrder && (from == 0 || to == 0)
                ? project.changeState(0, state -> state.withInitial(Formula.of(1)))
                : project;
        return pinned.withStates(Edits.moved(pinned.states(), from, to));
    }

    /** The position of the first transition between two states in a step, or -1. */
    static int find(Project project, int from, int to, int step) {
        String source = project.states().get(from).name();
        String target = project.states().get(to).name();
        for (int i = 0; i < project.transitions().size(); i++) {
            Transition move = project.transitions().get(i);
            if (move.step() == step && move.from().equals(source) && move.to().equals(target)) {
                return i;
            }
        }
        return -1;
    }

    /** The steps that transitions are in, in order; 1 where there are none. */
    static List<Integer> steps(Project project) {
        List<Integer> steps = project.transitions().stream()
                .map(Transition::step)
                .distinct()
                .sorted()
                .toList();
        return steps.isEmpty() ? List.of(1) : steps;
    }

    /** With a transition at the end, of the kind that goes with the others. It has no formula unless it is a stay. */
    static Project withNewTransition(Project project, int from, int to, int step) {
        String source = project.states().get(from).name();
        Kind kind = kindFor(project, source);
        List<Transition> row = project.transitions().stream()
                .filter(move -> move.from().equals(source) && move.step() == step)
                .toList();
        boolean takesRest = from == to && kind == Kind.PROBABILITY && Captions.restStay(row);
        Formula formula = takesRest ? Formula.COMPLEMENT : Formula.NONE;
        Transition added = Transition.of(source, project.states().get(to).name(), kind, formula);
        return project.withTransitions(Edits.added(project.transitions(), added.withStep(step)));
    }

    static Kind kindFor(Project project, String from) {
        if (project.type() == ModelType.INDIVIDUAL) {
            return Kind.TIME;
        }
        return project.transitions().stream()
                .filter(move -> move.kind() == Kind.RATE
                        || (move.kind() == Kind.LOG_ODDS && move.from().equals(from)))
                .map(Transition::kind)
                .findFirst()
                .orElse(Kind.PROBABILITY);
    }

    /**
     * Changes a transition's kind along with those that must share it: all of the model's to or from rates and times,
     * else those out of its state. Their formulas stay as they are.
     */
    static Project withKind(Project project, int transition, Kind kind) {
        Transition chosen = project.transitions().get(transition);
        if (kind.isTimed() && chosen.kind().isTimed()) {
            return project.changeTransition(transition, move -> move.withKind(kind));
        }
        boolean all = Stream.of(kind, chosen.kind()).anyMatch(one -> one == Kind.RATE || one.isTimed());
        return project.withTransitions(project.transitions().stream()
                .map(move -> (all || move.from().equals(chosen.from()))
                                && !(kind.isTimed() && move.kind().isTimed())
                        ? move.withKind(kind)
                        : move)
                .toList());
    }

    static String title(Project project, Transition move) {
        return Titles.arrow(project, move)
                + (move.about().label().isBlank() ? "" : ": " + move.about().label());
    }

    /** With other ends. One that now leaves its state is no longer within the stay. */
    static Transition rejoined(Transition move, String from, String to) {
        return move.withFrom(from).withTo(to).withWithinStay(move.withinStay() && from.equals(to));
    }
}
