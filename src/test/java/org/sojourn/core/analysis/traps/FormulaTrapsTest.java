package org.sojourn.core.analysis.traps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** Each warning's fix gives the answer worked out by hand, and what is sound gets no warning. */
class FormulaTrapsTest {
    private static final String WANING =
            "{'name': 'os', 'value': 'apply_hr(exponential(0.5), ifelse(years < 2, 0.6, 1))'}";

    private static Project costing(String type, String formula, String more) {
        return Projects.of(
                type,
                "'settings': {'horizon': 4, 'counting': 'start'}, 'states': [{'name': 'alive', 'values': {'cost': '"
                        + formula + "'}}]" + more);
    }

    private static String parameters(String each) {
        return ", 'parameters': [" + each + "]";
    }

    private static double costOnceMended(Project project, String words) {
        List<Problem> found = Review.check(project, Work.ONE_THREAD).stream()
                .filter(problem -> problem.message().contains(words))
                .toList();
        assertThat(found).hasSize(1);
        Project mended = Fixes.of(project, found.get(0)).get(0).change().apply(project);
        assertThat(Projects.problems(mended)).noneMatch(problem -> problem.contains(words));
        return Projects.run(mended).incremental().of(0).cost();
    }

    @Test
    void aBarBetweenAmountsBecomesAValueByStrategy() {
        Project project = costing(
                "cohort",
                "7 | price",
                parameters("{'name': 'price', 'value': 50}") + ", 'strategies': [{'name': 'a'}, {'name': 'b c'}]");
        assertThat(costOnceMended(project, "sign | means")).isEqualTo(4 * 7);
        assertThat(Projects.problems(costing("cohort", "(years < 1) & 100", "")))
                .singleElement()
                .asString()
                .contains("sign & means", "amount 100");
    }

    @Test
    void aWaningCurveIsReadAsOneJoinedCurve() {
        // The cumulative hazard at 0, 1, 2 and 3 years is 0, 0.3, 0.6 and 1.1.
        assertThat(costOnceMended(
                        costing("cohort", "survival_at(os, years)", parameters(WANING)), "survival_at() reads os"))
                .isCloseTo(1 + Math.exp(-0.3) + Math.exp(-0.6) + Math.exp(-1.1), within(1e-9));
        assertThat(Projects.problems(costing("cohort", "rmst(os, 5)", parameters(WANING))))
                .singleElement()
                .asString()
                .contains("rmst() reads os");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "survival_at(os, cycle_length)",
                "survival_at(os, years + 1) / survival_at(os, years)",
                "compute_surv(os, model_time) * (years < 1 | years > 2)"
            })
    void soundReadingsOfAChangingCurveGetNoWarning(String formula) {
        assertThat(Projects.problems(costing("cohort", formula, parameters(WANING))))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"~male~", "ifelse(years < 9, ~male~, ~female~)", "look_up(people, id = 1, value = ~who~)"})
    void aTextThatIsNeverMetIsRespelt(String sex) {
        Project project = costing(
                "cohort",
                "ifelse(~Male~ == sex, 100, 0)",
                parameters("{'name': 'sex', 'value': '" + sex + "'}")
                        + ", 'tables': [{'name': 'people', 'columns': ['id', 'who'], 'rows': [[1, 'male'], [2, 'female']]}]");
        assertThat(costOnceMended(project, "sex is never")).isEqualTo(400);
    }

    @Test
    void aSwitchMayStandAtAnotherOfItsValues() {
        assertThat(Projects.problems(costing(
                        "cohort",
                        "ifelse(source == ~trial~, 1, 2)",
                        parameters("{'name': 'source', 'value': '~registry~'}"))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"state_years < 0.25, 25", "60 + years < 61.5, 150", "years <= 2, 200", "0.5 > years, 50"})
    void aTestInsideAStepIsMovedToTheStartOfOne(String test, double cost) {
        assertThat(costOnceMended(costing("individual", "100 * (" + test + ")", ""), "start of each step"))
                .isCloseTo(cost, within(1e-9));
    }

    @Test
    void errorsSuggestWhatWasMeant() {
        String strategies = ", 'strategies': [{'name': 'usual care'}, {'name': 'drug'}]";
        assertThat(costOnceMended(
                        costing("cohort", "by_strategy(drug = 9, (1 + 2))", strategies), "write default = (1 + 2)"))
                .isEqualTo(12);
        assertThat(costOnceMended(
                        costing("cohort", "by_strategy(usual care = 5, drug = 9)", strategies),
                        "backticks: `usual care`"))
                .isEqualTo(20);
        assertThat(costOnceMended(
                        costing("cohort", "2 * unit cost", parameters("{'name': 'unit cost', 'value': 3}")),
                        "backticks"))
                .isEqualTo(24);
        assertThat(Projects.errors(costing("cohort", "100 * Alive", "")))
                .singleElement()
                .asString()
                .contains("That is a state, not a parameter");
    }

    @Test
    void aYearlyRiskIsConvertedToAShorterCycle() {
        Project project = Projects.cohort(
                "'settings': {'horizon': 1, 'cycle_length': '1/12'}, 'states': [{'name': 'alive'}, {'name': 'gone', 'entry_values': {'cost': 1}}], 'transitions': [{'from': 'alive', 'to': 'gone', 'probability': '= p'}]"
                        + parameters("{'name': 'p', 'label': 'Yearly risk of leaving', 'value': 0.2}"));
        assertThat(costOnceMended(project, "described as yearly")).isCloseTo(0.2, within(1e-12));
        assertThat(Projects.problems(project.withSetting(Setting.CYCLE_LENGTH, "1")))
                .isEmpty();
    }
}
