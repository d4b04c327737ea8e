package org.sojourn.ui.pages.partitioned;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sojourn.core.analysis.survival.Partition;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.State;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.survival.CurveFigures;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.controls.sheet.Cell;
import org.sojourn.ui.controls.sheet.SheetColumn;
import org.sojourn.ui.controls.sheet.SheetModel;
import org.sojourn.ui.workspace.Workspace;

/** The states in their order, as the rows of a sheet. Every edit leaves the last state, and no other, without a curve. */
final class PartitionedViewModel implements SheetModel {
    private static final Formula FIRST_CURVE = Formula.of("exponential(0.2)");

    private final Workspace workspace;

    PartitionedViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    /** The figure of the strategy at this position, or of what keeps its curves from being drawn. */
    static Figure figure(Project project, int strategy) {
        String title = "People in each state";
        if (project.states().size() < 2) {
            return Figure.missing(title, "The model needs at least two states", "Add a state, and give it a curve.");
        }
        Checked<Partition> partition = Partition.of(project, strategy);
        String subtitle = (strategy < project.strategies().size() ? project.strategyTitle(strategy) : "")
                + (project.population() == null ? "" : ", with the parameters' own values and not the population's");
        return partition
                .value()
                .map(curves -> CurveFigures.partition(project, curves, subtitle))
                .orElseGet(() -> Figure.missing(
                        title,
                        "The curves cannot be drawn yet",
                        ProblemText.of(partition.problems().get(0))));
    }

    /** Adds a state after this one, or before the last, and returns its position. It holds nobody until its curve is changed. */
    int add(int after) {
        List<State> states = states();
        int at = Math.max(0, Math.min(after + 1, states.size() - 1));
        Formula curve = at > 0 ? states.get(at - 1).curve() : states.isEmpty() ? Formula.NONE : FIRST_CURVE;
        State added = State.named(FreeNames.among(states, "state")).withCurve(curve);
        workspace.edit("Add state", project -> project.withStates(Edits.inserted(states, at, added)));
        return at;
    }

    /** Swaps a state with the next. The last has no curve, and the first has the people, whichever states those are. */
    void swapWithNext(int index) {
        State one = states().get(index);
        State next = states().get(index + 1);
        State earlier = index + 2 == rowCount() ? next.withCurve(one.curve()) : next;
        State later = index + 2 == rowCount() ? one.withCurve(next.curve()) : one;
        List<State> states = new ArrayList<>(states());
        states.set(index, index == 0 ? earlier.withInitial(one.initial()) : earlier);
        states.set(index + 1, index == 0 ? later.withInitial(next.initial()) : later);
        workspace.edit("Move state", project -> project.withStates(states));
    }

    void delete(int index) {
        Place place = place(index);
        State going = states().get(index);
        workspace.edit("Delete state", project -> {
            Project without = Removal.of(project, place);
            int last = without.states().size() - 1;
            return last < 0
                    ? without
                    : without.changeState(last, state -> state.withCurve(Formula.NONE))
                            .changeState(0, state -> index == 0 ? state.withInitial(going.initial()) : state);
        });
    }

    void describe(int index, String edit, UnaryOperator<About> change) {
        workspace.edit(edit, now -> now.changeState(index, old -> old.withAbout(change.apply(old.about()))));
    }

    Place place(int index) {
        return Place.of(Place.Part.STATE, index, states().get(index));
    }

    List<State> states() {
        return workspace.project().states();
    }

    @Override
    public int rowCount() {
        return states().size();
    }

    @Override
    public List<SheetColumn> columns() {
        return List.of(
                SheetColumn.of("State, mildest first", 220),
                SheetColumn.of("Curve: the time until past this state", 300).stretching(1));
    }

    @Override
    public Cell cell(int row, int column) {
        Project project = workspace.project();
        State state = states().get(row);
        if (column == 0) {
            return Cell.name(project, place(row)).withAside(state.about().label());
        }
        return row == rowCount() - 1 && state.curve().isBlank()
                ? Cell.fixed("The rest").styled("muted")
                : Cell.formula(project, place(row).at("curve"));
    }
}
