package org.sojourn.ui.pages.overtime;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.model.Tracker;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.summary.Measure;
import org.sojourn.presentation.summary.ReportingBasis;
import org.sojourn.presentation.time.OverTime;
import org.sojourn.ui.controls.chart.AmountPicks;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.workspace.Workspace;

/** What is followed over time and how it is split, and so which figure to make. */
final class OverTimeViewModel {
    /** The page's tabs. */
    enum Subject {
        PEOPLE,
        VALUES,
        MOVES
    }

    private static final List<Subject> SUBJECTS = List.of(Subject.values());

    final Pick subject = new Pick(this::refresh, "People", "Costs and effects", "Moves");
    final Pick split = new Pick(this::refresh, "By state", "By strategy");
    final Pick grouping = new Pick(this::refresh);
    final Pick strategy = new Pick(this::refresh);
    final Pick state = new Pick(this::refresh);
    final Pick move = new Pick(this::refresh);
    final Pick shape = new Pick(this::refresh, "Stacked", "Lines");
    final Pick summing = new Pick(this::refresh, "In each cycle", "Running total");
    final AmountPicks amounts = new AmountPicks(this::refresh);
    private final ReadOnlyObjectWrapper<@Nullable Supplier<Figure>> figure = new ReadOnlyObjectWrapper<>();
    private @Nullable BaseCase base;

    OverTimeViewModel(Workspace workspace) {
        workspace.baseCase().follow((project, result) -> {
            // A model that has just stopped being a tree still has the tree's result, with no states in it.
            if (project.type().hasStates()) {
                base = result;
                strategy.offer(Pick.titles(project.strategies()), 0);
                state.offer(Pick.titles(project.states()), 0);
                grouping.offer(
                        Stream.concat(Stream.of("State"), Pick.titles(OverTime.splitters(project)).stream())
                                .toList(),
                        0);
                move.offer(
                        OverTime.moves(project).stream()
                                .map(i -> OverTime.moveTitle(project, i))
                                .toList(),
                        0);
                amounts.offerFor(result);
                refresh();
            }
        });
    }

    /** Safe to call on any thread. */
    ObservableValue<@Nullable Supplier<Figure>> figure() {
        return figure.getReadOnlyProperty();
    }

    /** Whether a choice has any bearing on the figure now shown. */
    boolean bearsOnFigure(Pick pick) {
        boolean byState = split.index() == 0;
        List<Pick> bearing =
                switch (SUBJECTS.get(subject.index())) {
                    case PEOPLE ->
                        byState
                                ? List.of(
                                        split,
                                        strategy,
                                        shape,
                                        grouping.offered().get().titles().size() > 1 ? grouping : split)
                                : List.of(split, state);
                    case VALUES ->
                        List.of(
                                split,
                                byState ? strategy : split,
                                summing,
                                amounts.outcome(),
                                amounts.discounting(),
                                amounts.people());
                    case MOVES ->
                        move.offered().get().titles().isEmpty()
                                ? List.of()
                                : List.of(split, byState ? strategy : move, summing);
                };
        return bearing.contains(pick);
    }

    private void refresh() {
        if (base == null) {
            return;
        }
        OverTime time = new OverTime(base);
        boolean byState = split.index() == 0;
        boolean stacked = shape.index() == 0;
        boolean cumulative = summing.index() == 1;
        int chosenStrategy = strategy.index();
        int chosenState = state.index();
        Measure measure = amounts.measure(base);
        ReportingBasis reckoning = amounts.reckoning();
        List<Integer> moves = OverTime.moves(base.project());
        Optional<Tracker> tracker = grouping.index() == 0
                ? Optional.empty()
                : Optional.of(OverTime.splitters(base.project()).get(grouping.index() - 1));
        int chosenMove = move.index();
        figure.set(
                switch (SUBJECTS.get(subject.index())) {
                    case PEOPLE ->
                        () -> byState
                                ? tracker.map(chosen -> time.peopleByLevel(chosenStrategy, chosen, stacked))
                                        .orElseGet(() -> time.peopleByState(chosenStrategy, stacked))
                                : time.peopleByStrategy(chosenState);
                    case VALUES ->
                        () -> byState
                                ? time.valuesByState(chosenStrategy, measure, reckoning, cumulative)
                                : time.valuesByStrategy(measure, reckoning, cumulative);
                    case MOVES ->
                        () -> byState || moves.isEmpty()
                                ? time.movesByTransition(chosenStrategy, cumulative)
                                : time.movesByStrategy(moves.get(chosenMove), cumulative);
                });
    }
}
