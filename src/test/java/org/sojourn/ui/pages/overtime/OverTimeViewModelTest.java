package org.sojourn.ui.pages.overtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Level;
import org.sojourn.core.model.Tracker;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

/** Half of the well fall ill each year under one strategy, and a quarter under the other. */
class OverTimeViewModelTest {
    private final Workspace workspace = Workspaces.of(
            Projects.cohort(
                    """
            'settings': {'horizon': 2, 'counting': 'end'}, 'strategies': [{'name': 'a'}, {'name': 'b', 'start_values': {'cost': 1000}}],
            'states': [{'name': 'well', 'initial': 1600}, {'name': 'ill', 'values': {'cost': 800}}],
            'transitions': [{'from': 'well', 'to': 'ill', 'probability': 'by_strategy(a = 0.5, b = 0.25)'}]"""));
    private final OverTimeViewModel model = new OverTimeViewModel(workspace);

    private Figure figure() {
        return Objects.requireNonNull(model.figure().getValue()).get();
    }

    @Test
    void peopleByStateOrByStrategy() {
        assertThat(figure().table().texts(1)).containsExactly("1", "1", "800.00", "800.00");
        model.split.choose("By strategy");
        model.state.choose("well");
        assertThat(figure().table().texts(2)).containsExactly("2", "2", "400.00", "900.00");
        assertThat(model.bearsOnFigure(model.strategy)).isFalse();
    }

    @Test
    void valuesInEachCycleOrSoFar() {
        model.subject.choose("Costs and effects");
        model.split.choose("By strategy");
        assertThat(figure().table().texts(1)).containsExactly("2", "2", "600", "350");
        assertThat(figure().subtitle()).contains("One-off values at the start");
        model.summing.choose("Running total");
        assertThat(figure().table().texts(2)).containsExactly("2", "2", "1,000", "1,550");
    }

    @Test
    void movesKeepTheChosenStrategyThroughAReordering() {
        model.subject.choose("Moves");
        model.strategy.choose("b");
        workspace
                .document()
                .edit(
                        "Edit",
                        project -> project.withStrategies(List.of(
                                project.strategies().get(1),
                                project.strategies().get(0))));
        assertThat(figure().table().headers()).containsExactly("Cycle", "Years", "well → ill");
        assertThat(figure().table().texts(1)).containsExactly("2", "2", "300.00");
    }

    @Test
    void peopleByATrackersLevels() {
        assertThat(model.bearsOnFigure(model.grouping)).isFalse();
        workspace.document().edit("Edit", project -> project.withTrackers(
                        List.of(Tracker.named("fell").withLevels(List.of(Level.of(0), Level.of(1)))))
                .changeTransition(0, move -> move.withSet(Map.of("fell", Formula.of(1)))));
        model.grouping.choose("fell");
        assertThat(model.bearsOnFigure(model.grouping)).isTrue();
        assertThat(figure().table().headers()).containsExactly("Cycle", "Years", "fell = 0", "fell = 1");
        assertThat(figure().table().texts(1)).containsExactly("1", "1", "800.00", "800.00");
    }
}
