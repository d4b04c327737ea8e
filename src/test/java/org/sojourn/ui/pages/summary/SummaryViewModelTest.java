package org.sojourn.ui.pages.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.CloseCall;
import org.sojourn.core.edit.fix.Fix;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.LifeYears;
import org.sojourn.presentation.summary.Pairs;
import org.sojourn.testing.Projects;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class SummaryViewModelTest {
    @Test
    void theBreakdownFollowsTheChoices() {
        SummaryViewModel model = new SummaryViewModel(
                Workspaces.of(
                        Projects.cohort(
                                "'settings': {'horizon': 1, 'counting': 'end', 'discount_costs': 1}, 'states': [{'name': 'well', 'initial': 10, 'values': {'cost': 400}}]")));
        Supplier<String> cost = () -> Objects.requireNonNull(model.shown().getValue())
                .totals()
                .byOutcome()
                .texts(0)
                .get(1);
        assertThat(cost.get()).isEqualTo("200");
        model.amounts.discounting().choose("Undiscounted");
        assertThat(cost.get()).isEqualTo("400");
        model.amounts.people().choose("All 10 people");
        assertThat(cost.get()).isEqualTo("4,000");
    }

    @Test
    void aCloseCallsWarningOffersThePatientsThatItSuggests() {
        Project project = Projects.of(
                "microsimulation",
                """
                'settings': {'horizon': 1, 'patients': 50, 'wtp': 1000}, 'strategies': [{'name': 'a'}, {'name': 'b', 'start_values': {'cost': 151}}],
                'states': [{'name': 'well', 'values': {'qaly': 1}}, {'name': 'dead'}],
                'transitions': [{'from': 'well', 'to': 'dead', 'probability': 'by_strategy(a = 0.6, b = 0.3)'}]""");
        Workspace workspace = Workspaces.of(project);
        int suggested = CloseCall.in(workspace.baseCase().current().orElseThrow())
                .orElseThrow()
                .suggestedPatients();
        List<Fix> fixes = workspace.problems().get().stream()
                .flatMap(problem -> Fixes.of(project, problem).stream())
                .toList();
        assertThat(fixes).hasSize(1);
        assertThat(fixes.get(0).change().apply(project).settings().patients()).isEqualTo(suggested);
    }

    /** Two years at 1 a year, of which the dearer strategy averts half. */
    @Test
    void pairsFollowTheComparatorAndSpeakOfDalysAverted() {
        Project project = Projects.cohort(
                        "'settings': {'horizon': 2, 'wtp': 500}, 'strategies': [{'name': 'a'}, {'name': 'b', 'start_values': {'cost': 100}}], 'states': [{'name': 'ill', 'values': {'qaly': 'by_strategy(a = 1, b = 0.5)'}}]")
                .changeOutcome(
                        1, one -> one.withAbout(About.NONE.withLabel("DALYs")).withBetter(Outcome.Better.LOWER));
        SummaryViewModel model = new SummaryViewModel(Workspaces.of(project));
        model.versus.choose("b");
        SummaryViewModel.Shown shown = Objects.requireNonNull(model.shown().getValue());
        assertThat(Pairs.table(shown.totals().base(), shown.versus()).texts(0))
                .containsExactly("a", "-100", "-1.00", "100 saved per DALY added", "-400");
        assertThat(shown.comparison().table().texts(1)).startsWith("b", "100", "1.00", "100", "1.00", "100");
        assertThat(shown.comparison().verdict()).startsWith("At 500 per DALY averted, b is the best");
        assertThat(LifeYears.table(shown.totals().base()).texts(0)).containsExactly("a", "2.00", "2.00");
    }

    @Test
    void costsAloneAreComparedWithoutAWordOfEffects() {
        SummaryViewModel model = new SummaryViewModel(Workspaces.of(Projects.workedCase("language-costs-alone")));
        Comparison shown = Objects.requireNonNull(model.shown().getValue()).comparison();
        assertThat(shown.verdict()).isEqualTo("On cost alone, b is the best choice: it costs 1 a person less than a.");
        assertThat(shown.table().headers()).containsExactly("Strategy", "Cost", "Extra cost");
        assertThat(shown.table().texts(1)).containsExactly("a", "2", "1");
    }
}
