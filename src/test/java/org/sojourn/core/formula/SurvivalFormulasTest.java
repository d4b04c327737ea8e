package org.sojourn.core.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.Fits;
import org.sojourn.core.resolve.ResolvedModel;

/** Curves from tables, and fits, as formulas reach them. Expected values are worked by hand. */
class SurvivalFormulasTest {
    private static final Place PLACE = Place.of(Place.Part.PROJECT);
    private static final FitMethod EXPONENTIAL =
            new FitMethod.Survival("time", "event", "", TimeUnit.YEARS, "exponential", 0, "");
    private static final DataTable TRIAL = DataTable.of(
            "trial",
            Column.ofNumbers("time", 1, 2, 3, 4, 6, 10),
            Column.ofNumbers("event", 1, 1, 0, 1, 1, 0),
            Column.ofNumbers("age", 50, 60, Double.NaN, 70, 80, 40),
            Column.ofTexts("arm", List.of("a", "a", "a", "B", "B", "B")));
    private static final Project PROJECT = Project.empty(ModelType.COHORT)
            .withTables(List.of(
                    TRIAL,
                    DataTable.of("steps", Column.ofNumbers("time", 12, 6), Column.ofNumbers("survival", 0.5, 0.8)),
                    DataTable.of(
                            "life",
                            Column.ofNumbers("age", 60, 70, 60, 70),
                            Column.ofTexts("sex", List.of("f", "f", "m", "m")),
                            Column.ofNumbers("qx", 0.1, 0.2, 0.3, 0.4))))
            .withFits(List.of(
                    Fit.of("by_arm", "trial", EXPONENTIAL).withCovariates(List.of("arm")),
                    Fit.of("arm_b", "trial", EXPONENTIAL).withWhere(Formula.of("arm == 'B' & time < 10")),
                    Fit.of("km", "trial", new FitMethod.KaplanMeier("time", "event", TimeUnit.YEARS)),
                    Fit.of("mean_time", "trial", new FitMethod.Linear("time")).withCovariates(List.of("arm")),
                    Fit.of("died", "trial", new FitMethod.Multinomial("event", "0"))));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            textBlock =
                    """
            survival_at(survival_table(steps, unit = "months"), 0.75); 0.8
            survival_at(survival_table(steps, unit = "months"), 30); 0.5
            survival_at(life_table(life, 69, sex = "f"), 3); 0.576
            survival_at(life_table(life, 69, sex = "m"), 2); 0.42
            compute_surv(fixed_time(3), 3); 1
            compute_surv(fixed_time(3), 2); 0
            compute_surv(apply_hr(fixed_time(3), 0), 5); 0
            rmst(join(exponential(0), fixed_time(4), 2), 10); 4
            rmst(pool(fixed_time(1), fixed_time(2), fixed_time(5), weights = c(2, 1, 1)), 10); 2.25
            -ln(survival_at(fractional_polynomial(c(0, 1), 0), 3)); 4.5
            -ln(survival_at(max_hazard(weibull_ph(2, 1), exponential(2)), 2)); 5
            -ln(survival_at(predict(by_arm, arm = "a"), 3)); 1
            -ln(survival_at(predict(by_arm, arm = "B"), 3)); 0.3
            -ln(survival_at(arm_b, 1)); 0.2
            survival_at(km, 2) * 3; 2
            predict(mean_time, arm = "B") * 3; 20
            exp(predict(died, level = 1)); 2
            """)
    void values(String formula, double expected) {
        assertThat(evaluate(formula).orElseThrow()).isCloseTo(expected, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            textBlock =
                    """
            survival_at(by_arm, 1); as in predict(by_arm, arm = "a")
            predict(by_arm); needs a value of arm
            predict(by_arm, arm = "a", age = 3); has no covariate age
            survival_at(predict(by_arm, arm = "C"), 1); has no arm "C". It has a, B
            predict(arm_b, arm = "B"); used by its name alone
            survival_at(km, 11); km ends at 10 years
            survival_at(life_table(life, 69), 1); two rows for age 60
            survival_at(life_table(life, 69, sex = "x"), 1); no row for sex = x. It has f, m
            survival_at(join(km, km, km, at = 1), 1); 3 curves and 1 times
            join(km, km); needs its argument at
            survival_at(gamma(-2, 1), 1); shape of gamma must be above 0, but is -2
            """)
    void mistakes(String formula, String message) {
        assertThat(evaluate(formula).problems()).singleElement().asString().contains("error", message);
    }

    @Test
    void whereLeavesOutAloudTheRowsItCannotJudge() {
        Checked<BitSet> rows = Fits.rows(TRIAL, Formula.of("age >= 60"), PLACE);
        assertThat(rows.orElseThrow().stream()).containsExactly(1, 3, 4);
        assertThat(rows.problems()).singleElement().asString().contains("warning", "row 3");
        assertThat(Fits.rows(TRIAL, Formula.of("arm == B"), PLACE).problems())
                .singleElement()
                .asString()
                .contains("no column B", "quotes");
    }

    private static Checked<Double> evaluate(String formula) {
        return new BaseValues(new ResolvedModel(PROJECT, new Problems())).number(Formula.of(formula), PLACE);
    }
}
