package org.sojourn.ui.pages.tornado;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class TornadoViewModelTest {
    private final Workspace workspace = Workspaces.of(
            Projects.cohort(
                    """
            'settings': {'horizon': 1, 'wtp': 1000}, 'states': [{'name': 'all'}],
            'strategies': [{'name': 'old'}, {'name': 'new', 'start_values': {'cost': 'price', 'qaly': 'gain'}}],
            'parameters': [{'name': 'price', 'value': 500, 'low': -100, 'high': 900}, {'name': 'gain', 'value': 2, 'low': -1, 'high': 4},
                           {'name': 'idle', 'value': 1, 'low': 0, 'high': 2}]"""));
    private final TornadoViewModel model = new TornadoViewModel(workspace);

    private Figure figure() {
        model.analysis.watch();
        return Objects.requireNonNull(model.shown().getValue()).figure();
    }

    @Test
    void startsOnNetBenefitWithTheWidestFirstAndFollowsEdits() {
        assertThat(figure().table().texts(0)).containsExactly("gain", "2", "-1", "4", "-1,500", "3,500", "5,000");
        assertThat(figure().subtitle()).contains("1,500 at 1,000 per QALY", "One other parameter does not move it");
        workspace
                .document()
                .edit("Edit", project -> project.changeParameter(0, price -> price.withValue(Formula.of("800"))));
        assertThat(figure().subtitle()).contains("1,200 at 1,000 per QALY");
    }

    @Test
    void anIcerThatChangesQuadrantIsMarkedAndNeverNegative() {
        figure();
        model.measure.choose("ICER");
        assertThat(figure().table().texts(0).subList(4, 7)).containsExactly("Dominated", "125", "Changes quadrant");
        assertThat(figure().table().texts(1).subList(4, 7)).containsExactly("Dominant", "450", "Changes quadrant");
        assertThat(Objects.requireNonNull(figure().plot()).legend())
                .anyMatch(key -> key.name().contains("changed quadrant"));
    }

    @Test
    void choosingTheOtherOfThePairSwapsThem() {
        figure();
        model.strategy.choose("old");
        assertThat(figure().title()).isEqualTo("Extra net benefit of old against new");
        model.versus.choose("old");
        assertThat(figure().title()).isEqualTo("Extra net benefit of new against old");
        model.versus.choose(2);
        assertThat(figure().title()).isEqualTo("Net monetary benefit of new");
    }

    @Test
    void outlastsTheLossOfAStrategyAndOfTheRanges() {
        figure();
        workspace
                .document()
                .edit(
                        "Edit",
                        project -> project.withStrategies(project.strategies().subList(1, 2)));
        assertThat(figure().title()).isEqualTo("Net monetary benefit of new");
        workspace
                .document()
                .edit(
                        "Edit",
                        project -> project.withParameters(project.parameters().stream()
                                .map(parameter ->
                                        parameter.withLow(Formula.NONE).withHigh(Formula.NONE))
                                .toList()));
        assertThat(Objects.requireNonNull(figure().gap()).why()).isEqualTo("No parameter has a range");
    }
}
