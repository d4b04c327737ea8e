package org.sojourn.ui.pages.diagram;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.diagram.Arrangement;
import org.sojourn.presentation.diagram.Arrow;
import org.sojourn.presentation.diagram.Captions;
import org.sojourn.presentation.diagram.Chord;
import org.sojourn.presentation.diagram.Diagram;
import org.sojourn.presentation.diagram.Emphasis;
import org.sojourn.presentation.diagram.LabelKind;
import org.sojourn.presentation.diagram.Picture;
import org.sojourn.ui.controls.chart.Latest;
import org.sojourn.ui.workspace.Followed;
import org.sojourn.ui.workspace.Workspace;

/** The diagram as it is to be drawn now, what is selected in it, and all that the mouse and keys can do to it. */
final class DiagramViewModel extends Followed {
    private final Workspace workspace;
    private final Moment moment;
    private final ObjectProperty<LabelKind> labels = new SimpleObjectProperty<>(LabelKind.FORMULAS);
    private final ObjectProperty<Picked> selection = new SimpleObjectProperty<>(Picked.NONE);

    private final Latest arranger;
    private Project project;
    /** By state; empty while a project without positions is being laid out. */
    private List<Position> positions = List.of();

    private @Nullable Captions captions;
    private @Nullable Diagram diagram;
    // A drag is shown at once, but becomes an edit only when it is dropped.
    private @Nullable List<Position> dragged;
    private double bend = Double.NaN;

    DiagramViewModel(Workspace workspace) {
        this.workspace = workspace;
        project = workspace.project();
        moment = new Moment(workspace);
        arranger = new Latest(workspace.tasks());
        workspace.follow(this::show);
        Stream.<ObservableValue<?>>of(
                        labels,
                        moment.valuesProperty(),
                        moment.cycle(),
                        moment.strategy(),
                        moment.stale(),
                        workspace.baseCase().result(),
                        workspace.baseCase().status())
                .forEach(input -> input.addListener((property, before, now) -> reword()));
        selection.addListener((property, before, now) -> tell());
        workspace.problems().addListener((property, before, now) -> tell());
    }

    private void show(Project now) {
        Picked kept = selection.get().after(project, now);
        List<Position> standing = Arrangement.isNeeded(project) && !isArranging()
                ? Arrangement.carriedOver(positions, project, now)
                : List.of();
        project = now;
        dragged = null;
        bend = Double.NaN;
        if (!Arrangement.isNeeded(now)) {
            positions = Arrangement.of(now);
        } else if (!standing.isEmpty()) {
            positions = standing;
        } else {
            positions = List.of();
            arranger.run(() -> Arrangement.tidy(now), this::arrange);
        }
        captions = null;
        diagram = null;
        selection.set(kept);
        tell();
    }

    private void arrange(List<Position> found) {
        if (Arrangement.isNeeded(project) && found.size() == project.states().size()) {
            positions = found;
            reword();
        }
    }

    private void reword() {
        captions = null;
        redraw();
    }

    private void redraw() {
        diagram = null;
        tell();
    }

    Workspace workspace() {
        return workspace;
    }

    Project project() {
        return project;
    }

    Moment moment() {
        return moment;
    }

    ObjectProperty<LabelKind> labels() {
        return labels;
    }

    Picked selection() {
        return selection.get();
    }

    void select(Picked chosen) {
        selection.set(chosen);
    }

    boolean isArranging() {
        return positions.size() != project.states().size();
    }

    Diagram diagram() {
        if (captions == null) {
            captions = isArranging()
                    ? new Captions(List.of(), List.of(), "")
                    : Captions.of(project, labels.get(), moment.values(), moment.shares());
        }
        if (diagram == null) {
            diagram = Diagram.of(
                    Double.isNaN(bend)
                            ? captions
                            : captions.withBend(selection().transition(), bend),
                    dragged == null ? positions : dragged);
        }
        return diagram;
    }

    /** For saving. Shares are left out until the slider has been moved, as papers show a diagram without them. */
    Picture picture() {
        boolean started = moment.cycle().get() > 0;
        Captions words =
                Captions.of(project, labels.get(), moment.values(), started ? moment.shares() : state -> Double.NaN);
        String strategy = project.strategies().stream()
                .skip(moment.strategy().get())
                .findFirst()
                .map(Strategy::title)
                .orElse("");
        return Diagram.of(words, isArranging() ? Arrangement.of(project) : positions)
                .picture(strategy + (started ? " · " + moment.describe() : "") + ". "
                        + Captions.key(project, moment.cycleRead()));
    }

    Emphasis emphasis(int pointedAt) {
        List<Problem> problems = workspace.problems().get();
        return new Emphasis(
                selection().states(),
                selection().transitions(),
                pointedAt,
                Emphasis.worst(problems, Place.Part.STATE),
                Emphasis.worst(problems, Place.Part.TRANSITION),
                moment.stale().get());
    }

    Set<Integer> statesIn(Rectangle2D area) {
        return IntStream.range(0, positions.size())
                .filter(state -> area.intersects(Diagram.boxAt(positions.get(state))))
                .boxed()
                .collect(Collectors.toSet());
    }

    void selectAll() {
        select(new Picked(IntStream.range(0, positions.size()).boxed().collect(Collectors.toSet()), Set.of()));
    }

    /** The state that the keys work from: the selected one, or where the selected transition starts; else -1. */
    int origin() {
        int transition = selection().transition();
        return transition >= 0
                ? Named.indexOf(
                        project.states(), project.transitions().get(transition).from())
                : selection().states().stream().min(Integer::compare).orElse(-1);
    }

    /** Selects the nearest state in a direction, or the first if none is selected. */
    void selectTowards(Point2D way) {
        int from = origin();
        IntToDoubleFunction ahead =
                to -> (positions.get(to).x() - positions.get(from).x()) * way.getX()
                        + (positions.get(to).y() - positions.get(from).y()) * way.getY();
        IntToDoubleFunction aside =
                to -> Math.abs((positions.get(to).x() - positions.get(from).x()) * way.getY()
                        - (positions.get(to).y() - positions.get(from).y()) * way.getX());
        IntStream.range(0, positions.size())
                .filter(to -> from < 0 || ahead.applyAsDouble(to) > 0)
                .boxed()
                .min(Comparator.comparingDouble(
                        to -> from < 0 ? to : ahead.applyAsDouble(to) + 2 * aside.applyAsDouble(to)))
                .ifPresent(to -> select(Picked.ofState(to)));
    }

    /** Steps through the transitions out of the {@link #origin}, and then back to it. */
    void selectNextTransition() {
        int from = origin();
        if (from >= 0) {
            String name = project.states().get(from).name();
            select(IntStream.range(
                            selection().transition() + 1, project.transitions().size())
                    .filter(i -> project.transitions().get(i).from().equals(name))
                    .mapToObj(Picked::ofTransition)
                    .findFirst()
                    .orElse(Picked.ofState(from)));
        }
    }

    void addState(Point2D at) {
        editLayout("Add state", placed -> DiagramEdits.withNewState(placed, Arrangement.snapped(at.getX(), at.getY())));
        if (!isArranging()) {
            select(Picked.ofState(project.states().size() - 1));
        }
    }

    void addStateNear(Point2D at) {
        Position free = Arrangement.freeSpot(positions, new Position(at.getX(), at.getY()));
        addState(new Point2D.Double(free.x(), free.y()));
    }

    /** Changes where a state comes in tables and charts. */
    void reorder(int from, int to) {
        editLayout("Reorder states", placed -> DiagramEdits.reordered(placed, from, to));
        select(Picked.ofState(to));
    }

    /** Adds a transition and selects it; or selects the one that is there, where a second would be a mere copy. */
    void connect(int from, int to) {
        OptionalInt step = DiagramEdits.steps(project).stream()
                .mapToInt(Integer::intValue)
                .filter(one -> project.type() == ModelType.INDIVIDUAL || DiagramEdits.find(project, from, to, one) < 0)
                .findFirst();
        Transition.Kind kind =
                DiagramEdits.kindFor(project, project.states().get(from).name());
        if (from == to && kind == Transition.Kind.LOG_ODDS) {
            workspace.announce("Log-odds are against staying, so staying needs no transition.");
        } else if (step.isPresent()) {
            editLayout("Add transition", placed -> DiagramEdits.withNewTransition(placed, from, to, step.getAsInt()));
            select(Picked.ofTransition(project.transitions().size() - 1));
        } else {
            workspace.announce("These states are joined already.");
            select(Picked.ofTransition(DiagramEdits.find(
                    project, from, to, DiagramEdits.steps(project).get(0))));
        }
    }

    /** Shows the selected states moved, the one that is held landing on the grid if it snaps. */
    void dragStates(int held, double x, double y, boolean snaps) {
        Position start = positions.get(held);
        Position end = snaps
                ? Arrangement.snapped(start.x() + x, start.y() + y)
                : new Position(Math.rint(start.x() + x), Math.rint(start.y() + y));
        List<Position> moved = new ArrayList<>(positions);
        for (int state : selection().states()) {
            Position own = positions.get(state);
            moved.set(state, new Position(end.x() + (own.x() - start.x()), end.y() + (own.y() - start.y())));
        }
        if (!moved.equals(dragged)) {
            dragged = moved;
            redraw();
        }
    }

    /** Shows the selected transition with this bend. */
    void dragBend(double pixels) {
        // A bend of exactly 0 would hand the choice back to the diagram.
        bend = Math.abs(pixels) < 6 ? 1 : Math.rint(pixels);
        redraw();
    }

    /** Makes an edit of what is being dragged. */
    void drop() {
        List<Position> moved = dragged;
        double bent = bend;
        int transition = selection().transition();
        cancelDrag();
        if (moved != null && !moved.equals(positions)) {
            editLayout(
                    selection().states().size() == 1 ? "Move state" : "Move states",
                    placed -> DiagramEdits.placed(placed, moved));
        } else if (!Double.isNaN(bent) && transition >= 0) {
            editLayout("Bend arrow", placed -> placed.changeTransition(transition, move -> move.withBend(bent)));
        }
    }

    /** Drops what the mouse holds, unless it would hide a state: whoever does that has probably missed the rim. */
    void dropFromMouse() {
        List<Position> moved = dragged;
        Set<Integer> held = selection().states();
        if (moved != null
                && IntStream.range(0, moved.size())
                        .filter(other -> !held.contains(other))
                        .anyMatch(other -> held.stream().anyMatch(state -> Diagram.boxAt(moved.get(state))
                                .intersects(Diagram.boxAt(moved.get(other)))))) {
            cancelDrag();
            workspace.announce("States cannot overlap. To add a transition, drag from a state's rim.");
        } else {
            drop();
        }
    }

    boolean isDragging() {
        return dragged != null || !Double.isNaN(bend);
    }

    void cancelDrag() {
        if (isDragging()) {
            dragged = null;
            bend = Double.NaN;
            redraw();
        }
    }

    /** Moves the selected states a step of the grid, or pulls the selected arrow that way. */
    void nudge(Point2D way) {
        double x = way.getX() * Arrangement.GRID;
        double y = way.getY() * Arrangement.GRID;
        if (!selection().states().isEmpty() && !isArranging()) {
            dragStates(origin(), x, y, true);
        } else if (selection().transition() >= 0) {
            diagram()
                    .arrowOf(selection().transition())
                    .filter(arrow -> !arrow.isLoop())
                    .ifPresent(arrow -> {
                        Rectangle2D from = diagram().boxes().get(arrow.link().from());
                        double left = chordOf(arrow).bendThrough(from.getCenterX() + x, from.getCenterY() + y, 0.5);
                        dragBend(arrow.bend() + left);
                    });
        }
        drop();
    }

    Chord chordOf(Arrow arrow) {
        return new Chord(
                diagram().boxes().get(arrow.link().from()),
                diagram().boxes().get(arrow.link().to()));
    }

    void tidyUp(Runnable then) {
        Project asked = project;
        workspace.tasks().run(() -> Arrangement.tidy(asked), found -> {
            if (asked.states().size() == project.states().size()) {
                workspace.edit("Tidy up", now -> DiagramEdits.straightened(DiagramEdits.placed(now, found)));
                then.run();
            }
        });
    }

    /** Positions that were only worked out are written with the edit, so that nothing else moves. */
    private void editLayout(String name, UnaryOperator<Project> change) {
        if (!isArranging()) {
            workspace.edit(name, now -> change.apply(DiagramEdits.placed(now, positions)));
        }
    }
}
