package org.sojourn.core.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;

/** The expected figures are worked by hand, as the comments show. */
class BudgetImpactTest {
    private static final String BUDGET = "'budget_impact': {'existing': 50, 'current_mix': {'old': 1}, 'years': ["
            + "{'new_cases': 50, 'new_mix': {'old': 'C', 'new': '20%'}}, {'new_cases': 10, 'new_mix': {'old': 0.5, 'new': 0.5}}, {'new_mix': {'new': 1}}]}";

    /** Living costs 100 a year under old and 300 under new, which also costs 1,000 at the start. */
    private static Project project(String type, String settings, String alive, String rest) {
        return Projects.of(
                type,
                "'strategies': [{'name': 'old'}, {'name': 'new', 'start_values': {'cost': 1000}}], 'settings': {'discount_costs': 0.5, 'patients': 20, "
                        + settings + "}," + "'states': [{'name': 'alive', " + alive
                        + " 'values': {'cost': 'by_strategy(old = 100, new = 300)'}}, {'name': 'dead'}], " + rest);
    }

    private static double[] costs(List<BudgetImpact.Year> mix) {
        return mix.stream().mapToDouble(BudgetImpact.Year::cost).toArray();
    }

    @Test
    void stacksEachYearsPeopleAtTheirOwnTimeSinceStarting() {
        BudgetImpact budget = WhatIf.run(
                        project(
                                "cohort",
                                "'horizon': 5, 'counting': 'start'",
                                "'initial': 7,",
                                "'transitions': [{'from': 'alive', 'to': 'dead', 'probability': 0.5}], " + BUDGET),
                        BudgetImpact::run)
                .orElseThrow();
        // A person costs 100, 50, 25 under old, and 1300, 150, 75 under new.
        assertThat(costs(budget.currentMix()))
                .containsExactly(new double[] {100 * 100, 100 * 50 + 10 * 100, 100 * 25 + 10 * 50}, within(1e-8));
        assertThat(costs(budget.newMix()))
                .containsExactly(
                        new double[] {
                            80 * 100 + 20 * 1300,
                            80 * 50 + 20 * 150 + 5 * 100 + 5 * 1300,
                            80 * 25 + 20 * 75 + 5 * 50 + 5 * 150
                        },
                        within(1e-8));
        assertThat(budget.impactSoFar(2)).isCloseTo(24000 + 8000 + 1500, within(1e-8));
        assertThat(budget.newMix().get(1).starting()).containsExactly(5.0, 5.0);
        assertThat(budget.newMix().get(1).inState().get(0)).isCloseTo(100 / 4.0 + 10 / 2.0, within(1e-10));
    }

    @Test
    void sharesACycleBetweenTheYearsThatItStraddles() {
        BudgetImpact budget = WhatIf.run(
                        project(
                                "cohort",
                                "'horizon': 4, 'cycle_length': 0.4, 'counting': 'start'",
                                "",
                                "'transitions': [{'from': 'alive', 'to': 'dead', 'probability': 0.5}], " + BUDGET),
                        BudgetImpact::run)
                .orElseThrow();
        // Cycles cost 40, 20, 10, 5, 2.5; the third is half in each year.
        assertThat(budget.currentMix().get(0).cost()).isCloseTo(100 * 65, within(1e-8));
        assertThat(budget.currentMix().get(1).cost()).isCloseTo(100 * 12.5 + 10 * 65, within(1e-8));
        assertThat(budget.currentMix().get(0).inState().get(0)).isCloseTo(100 * (0.25 + 0.125) / 2, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "cohort, 1/12, 4",
        "cohort, 7/365.25, 4",
        "cohort, 5, 4",
        "microsimulation, 0.7, 4",
        "individual, 2, 3.5",
        "individual, 0.3, 3",
        "partitioned_survival, 1/3, 3"
    })
    void aSteadyCostIsTheSameWhateverTheTypeAndTheCycle(String type, String cycle, String horizon) {
        Checked<BudgetImpact> budget = WhatIf.run(
                project(
                        type,
                        "'horizon': " + horizon + ", 'cycle_length': '" + cycle + "'",
                        type.startsWith("part") ? "'curve': 'exponential(0)'," : "",
                        BUDGET),
                BudgetImpact::run);
        assertThat(budget.problems()).isEmpty();
        // 80 × 100 + 20 × 1300; then 85 × 100 + 25 × 300, with 5 × 1000 in year 2.
        assertThat(costs(budget.orElseThrow().newMix()))
                .containsExactly(new double[] {34000, 21000, 16000}, within(1e-6));
    }

    @Test
    void aTreeSpendsAllInTheYearOfStarting() {
        Checked<BudgetImpact> budget = WhatIf.run(
                Projects.of(
                        "tree",
                        "'strategies': [{'name': 'old'}, {'name': 'new'}], 'tree': {"
                                + "'old': {'name': 'a', 'values': {'cost': 10}}, 'new': {'name': 'b', 'values': {'cost': 30}}}, "
                                + BUDGET),
                BudgetImpact::run);
        assertThat(budget.problems()).isEmpty();
        assertThat(costs(budget.orElseThrow().newMix())).containsExactly(new double[] {1400, 200, 0}, within(1e-9));
    }

    @Test
    void warnsOfAShortHorizonAndLeavesOutTheModelsOwnInflow() {
        Checked<BudgetImpact> budget =
                WhatIf.run(project("cohort", "'horizon': 2", "'initial': 1, 'inflow': 5,", BUDGET), BudgetImpact::run);
        assertThat(WhatIf.problems(budget))
                .contains("leaves out the model's inflow", "follows people for 2 years and the budget runs for 3");
        assertThat(costs(budget.orElseThrow().currentMix()))
                .containsExactly(new double[] {10000, 11000, 1000}, within(1e-8));
    }

    @Test
    void categoriesAreTheCostOutcomesAndAddUpToTheirUndiscountedTotals() {
        Project hiv = Samples.named("hiv").open().orElseThrow();
        List<BudgetSetup.Year> years =
                Collections.nCopies(20, new BudgetSetup.Year(Formula.NONE, Map.of("comb", Formula.COMPLEMENT)));
        BudgetImpact budget = WhatIf.run(
                        hiv.changeSetups(setups -> setups.withBudget(
                                new BudgetSetup(Formula.of(1), Map.of("mono", Formula.of(1)), years))),
                        BudgetImpact::run)
                .orElseThrow();
        BaseCase base = Projects.run(hiv);
        assertThat(Named.names(budget.categories())).containsExactly("care", "drugs");
        assertThat(budget.newMix().stream()
                        .mapToDouble(year -> year.costs().get(1))
                        .sum())
                .isCloseTo(
                        base.breakdown(1).total(1, Breakdown.Basis.UNDISCOUNTED) / base.people(),
                        withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            'new_cases': 1, 'new_mix': {'old': 0.7, 'new': 0.2}  | years.1.new_mix: The shares of the new mix in year 1 add up to 90%, not 100%
            'new_cases': 1, 'new_mix': {'old': 'C', 'new': 20}   | years.1.new_mix.new: This share is 20
            'new_cases': 1, 'new_mix': {'old': 'C', 'new': 'C'}  | Only one share
            'new_cases': 1, 'new_mix': {'oldd': 1}               | There is no strategy oldd
            'new_cases': -1, 'new_mix': {'old': 1}               | years.1.new_cases: This is -1
            'new_cases': 'n', 'new_mix': {'old': 1}              | error: budget_impact, years.1.new_cases
            'new_mix': {'old': 1}                                | Nobody is treated
            """)
    void aBadSetUpSaysWhatToChange(String year, String message) {
        Checked<BudgetImpact> budget = WhatIf.run(
                project(
                        "cohort",
                        "'horizon': 2",
                        "",
                        "'budget_impact': {'current_mix': {'old': 1}, 'years': [{" + year + "}]}"),
                BudgetImpact::run);
        assertThat(budget.failed()).isTrue();
        assertThat(budget.problems()).hasSize(1);
        assertThat(WhatIf.problems(budget)).contains(message);
    }
}
