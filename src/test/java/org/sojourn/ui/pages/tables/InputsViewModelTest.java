package org.sojourn.ui.pages.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.tables.TablesViewModel;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class InputsViewModelTest {
    private final Workspace workspace = Workspaces.of(Projects.workedCase("language-cells"));
    private final TablesViewModel tables = new TablesViewModel(workspace);

    private InputsViewModel column(String name) {
        return new InputsViewModel(workspace, tables, tables.table().orElseThrow(), name);
    }

    private List<String> formulas(String name) {
        return Stream.of("distribution", "low", "high")
                .map(field -> FormulaPlaces.get(
                                workspace.project(), column(name).place(field))
                        .text())
                .toList();
    }

    @Test
    void aDistributionBringsARangeThatFollowsItsStandardError() {
        column("new").setInput(true);
        column("new").choose(InputsViewModel.Shape.BETA, column("new").error());
        assertThat(formulas("new")).startsWith("beta(sd = 0.2 * abs(base))");
        column("new").choose(column("new").shape(), "loss");
        assertThat(formulas("new"))
                .containsExactly("beta(sd = loss)", "max(0, base - 1.96 * loss)", "min(1, base + 1.96 * loss)");
        assertThat(Projects.errors(workspace.project())).isEmpty();
        column("new").setInput(false);
        assertThat(column("new").isInput()).isFalse();
    }

    @Test
    void aRangeThatWasWrittenStays() {
        column("cost").choose(InputsViewModel.Shape.LOGNORMAL, column("cost").error());
        assertThat(formulas("cost"))
                .containsExactly("lognormal(sd = cost_se)", "base - 2 * cost_se", "cost + 2 * cost_se");
    }

    @Test
    void theColumnThatNamesTheRowsHoldsNoInputs() {
        assertThat(column("event").canBeInput()).isFalse();
        column("event").setKey("loss");
        assertThat(column("cost").example()).isEqualTo("ae[0.002, cost]");
    }
}
