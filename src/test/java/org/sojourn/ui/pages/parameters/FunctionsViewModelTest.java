package org.sojourn.ui.pages.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.formula.Evaluator;
import org.sojourn.ui.controls.formula.Expectation;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class FunctionsViewModelTest {
    private final Workspace workspace = Workspaces.of(Projects.workedCase("language-functions"));
    private final FunctionsViewModel model = new FunctionsViewModel(workspace);

    @Test
    void aNewFunctionCanBeTriedAtOnce() {
        Place added = model.add();
        Evaluator evaluator = new Evaluator(workspace.project());
        assertThat(evaluator
                        .read(model.example(added.index()), Expectation.at(workspace.project(), added))
                        .sentence())
                .isEqualTo("= 1");
        Expectation value = Expectation.at(workspace.project(), added.at("value"));
        assertThat(evaluator.read(Formula.of("x * rate"), value).failed()).isFalse();
        assertThat(evaluator.read(Formula.of("x * hr"), value).failed()).isTrue();
    }

    @Test
    void renamingAnArgumentReachesTheValueAndTheCalls() {
        model.setArguments(0, "yearly, hr");
        assertThat(model.function(0).value().text()).startsWith("rate_to_prob(yearly * hr");
        assertThat(model.function(1).value().text()).contains("risk(hr = 2, yearly = b)");
        assertThat(workspace.project().transitions().get(0).formula().text()).isEqualTo("either(0.02, rate)");
    }

    @Test
    void anArgumentCannotTakeANameThatIsInUse() {
        assertThat(model.faultInArguments(0, "ageing, hr").orElseThrow()).contains("ageing means something else");
        assertThat(model.faultInArguments(0, "a, a").orElseThrow()).contains("Two arguments");
    }
}
