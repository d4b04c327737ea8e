package org.sojourn.ui.pages.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.ui.testing.Workspaces.column;

import org.junit.jupiter.api.Test;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.presentation.whatif.BudgetFigures;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class BudgetViewModelTest {
    private final Workspace workspace = Workspaces.of(Workspaces.priced());
    private final BudgetViewModel model = new BudgetViewModel(workspace);

    @Test
    void theExampleBudgetRunsAndFollowsItsYears() {
        assertThat(model.isSetUp()).isFalse();
        model.start();
        model.analysis.watch();
        model.setYears(2);

        // 10% and then 20% of 1,000 people pay 500 each.
        assertThat(BudgetFigures.verdict(model.analysis.current().orElseThrow()))
                .contains("150,000 over 2 years");
        model.setYears(3);
        assertThat(column(model, 4)).containsExactly("1000", "C", "20%");

        model.remove();
        assertThat(model.isSetUp()).isFalse();
    }

    @Test
    void aYearsPlaceIsInItsColumn() {
        model.start();
        assertThat(model.columns()
                        .get(BudgetViewModel.columnOf(BudgetSetup.newMixOf(2)))
                        .title())
                .isEqualTo("Year 3");
    }
}
