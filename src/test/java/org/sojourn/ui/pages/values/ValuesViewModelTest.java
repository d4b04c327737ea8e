package org.sojourn.ui.pages.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class ValuesViewModelTest {
    private final Workspace workspace = Workspaces.of(Workspaces.priced());
    private final ValuesViewModel model = new ValuesViewModel(workspace);

    @Test
    void aPlaceLeadsToTheSheetsThatCanHoldIt() {
        Place strategy = model.strategies.placeOf(1);
        assertThat(model.sheetsFor(strategy)).containsExactly(model.strategies);
        assertThat(model.sheetsFor(model.outcomes.placeOf(0))).containsExactly(model.outcomes);
        assertThat(model.sheetsFor(strategy.at("start_values", "cost"))).containsExactly(model.oneOff);
        assertThat(model.sheetsFor(model.running.placeAt(0, 1).orElseThrow())).startsWith(model.running);
    }

    @Test
    void anotherEffectCanBecomeTheIcers() {
        model.outcomes.add("Effect");
        assertThat(IntStream.range(0, 3).filter(model.outcomes::canUseInIcer)).containsExactly(2);

        model.outcomes.useInIcer(2);
        model.outcomes.describe(2, "Change label", about -> about.withLabel("Life years"));

        assertThat(workspace.project().effectOutcome()).map(Outcome::title).contains("Life years");
        assertThat(IntStream.range(0, 3).filter(model.outcomes::canUseInIcer)).containsExactly(1);
    }
}
