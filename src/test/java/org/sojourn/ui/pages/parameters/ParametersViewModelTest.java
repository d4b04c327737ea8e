package org.sojourn.ui.pages.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.testing.FakeNavigator;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class ParametersViewModelTest {
    private final Workspace workspace = Workspaces.of(Workspaces.priced());
    private final ParametersViewModel model = new ParametersViewModel(workspace);

    @Test
    void newParametersStandAfterTheSelectedOneInItsGroup() {
        model.select(Selection.of(0, 0));
        model.regroup(" Costs ");

        assertThat(model.add().index()).isEqualTo(1);
        assertThat(model.duplicate().index()).isEqualTo(1);
        assertThat(workspace.project().parameters())
                .map(one -> one.name() + " in " + one.group())
                .containsExactly("price in Costs", "price_2 in Costs", "parameter in Costs", "gain in ");
    }

    @Test
    void theTitleSaysWhatIsSelected() {
        model.select(new Selection(0, 0, 1, 0));
        assertThat(model.title()).isEqualTo("2 parameters");
        model.select(Selection.of(2, 0));
        assertThat(model.title()).isEqualTo("New parameter");
        model.rows.search("nothing");
        assertThat(model.title()).isEqualTo("No parameter matches");
    }

    @Test
    void parametersAreDrawnTogetherOnlyOnce() {
        model.select(new Selection(0, 0, 1, 0));
        assertThat(model.canJoin()).isTrue();

        model.joinByCovariance();

        assertThat(workspace.project().psa().joint().get(0).members(List.of())).containsExactly("price", "gain");
        assertThat(((FakeNavigator) workspace.navigator()).asked).containsExactly(Place.numbered(Place.Part.JOINT, 0));
        assertThat(model.canJoin()).isFalse();
    }
}
