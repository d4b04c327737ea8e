package org.sojourn.ui.pages.information;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class InformationViewModelTest {
    private final Workspace workspace = Workspaces.of(
            Workspaces.priced().changeParameter(0, price -> price.withDistribution(Formula.of("uniform(0, 1000)"))));
    private final InformationViewModel model = new InformationViewModel(workspace);

    private double evpi() {
        return model.information.current().orElseThrow().orElseThrow().evpi().value();
    }

    @Test
    void theValueFollowsTheSlider() {
        model.shared.analysis().watch();
        model.information.watch();
        // No price reaches the 2,000 that two QALYs are worth.
        assertThat(evpi()).isCloseTo(0, within(1e-9));
        assertThat(model.nearestIcer().orElseThrow()).isCloseTo(250, within(15.0));

        // The net benefit is then uniform on ±500, and the mean of its positive part is 125.
        model.shared.wtp().set(250);
        assertThat(evpi()).isCloseTo(125, within(15.0));
    }

    @Test
    void theYearsAreAWholeNumber() {
        assertThat(List.of("0", "1.5", ""))
                .allMatch(typed -> TypedNumber.whole(typed, 1, 100).isEmpty());
        model.setYears(TypedNumber.whole(" 7 ", 1, 100).orElseThrow().intValue());
        assertThat(workspace.project().setups().information().years()).isEqualTo(7);
    }
}
