package org.sojourn.core.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.FitMethod;

/** Every expected value is R's: those in reference.csv, and here from lm, glm and survfit on trials.csv. */
class ReferenceFitsTest {
    @ParameterizedTest
    @CsvFileSource(resources = "reference.csv", numLinesToSkip = 1)
    void survivalFitsOnAwkwardData(
            String trial, String distribution, String scale, double loglik, String values, String errors) {
        FitMethod method = new FitMethod.Survival("time", "event", "entry", TimeUnit.YEARS, distribution, 1, scale);
        Estimates estimates = Trials.estimates(Trials.named(trial), method, "arm", "age");
        assertThat(estimates.logLikelihood()).isCloseTo(loglik, within(1e-6));
        String[] expected = values.split(" ", -1);
        assertThat(estimates.names()).hasSize(expected.length).endsWith("armnew", "age");
        for (int i = 0; i < expected.length; i++) {
            double error = Double.parseDouble(errors.split(" ", -1)[i]);
            assertThat(estimates.value(i)).isCloseTo(Double.parseDouble(expected[i]), within(1e-3 * error));
            assertThat(estimates.standardError(i)).isCloseTo(error, withinPercentage(0.1));
        }
    }

    @Test
    void aGeneralisedGammaWhoseQRunsAwayInRIsRefused() {
        assertThat(Trials.fit(Trials.named("days"), Trials.survival("gengamma"), "arm", "age")
                        .problems())
                .singleElement()
                .asString()
                .contains("error", "did not converge");
    }

    @Test
    void linear() {
        Estimates estimates = Trials.estimates(Trials.named("days"), new FitMethod.Linear("time"), "arm", "age");
        assertThat(estimates.names()).containsExactly("(Intercept)", "armnew", "age");
        assertThat(estimates.values())
                .containsExactly(new double[] {699.743934132, 145.028005988, -0.177994012}, within(1e-8));
        assertThat(estimates.standardError(1)).isCloseTo(73.02362100, within(1e-7));
        assertThat(estimates.aic()).isCloseTo(2253.966980, within(1e-5));
        assertThat(estimates.bic()).isCloseTo(2266.009521, within(1e-5));
    }

    @Test
    void multinomialOfTwoLevelsIsLogistic() {
        FittedRegression fit = (FittedRegression)
                Trials.fit(Trials.named("days"), new FitMethod.Multinomial("event", ""), "arm", "age")
                        .orElseThrow();
        Estimates estimates = fit.estimates().orElseThrow();
        assertThat(estimates.logLikelihood()).isCloseTo(-95.14135042, within(1e-7));
        assertThat(estimates.standardError(1)).isCloseTo(0.36615369593, within(1e-7));
        assertThat(fit.logOdds("1", 1, 60)).isCloseTo(-2.3864042639 - 1.2282246683 + 60 * 0.0538958535, within(1e-7));
        assertThat(fit.logOdds("0", 1, 60)).isZero();
    }

    @Test
    void kaplanMeierWithItsBand() {
        FittedKaplanMeier fit = (FittedKaplanMeier)
                Trials.fit(Trials.named("days"), new FitMethod.KaplanMeier("time", "event", TimeUnit.DAYS))
                        .orElseThrow();
        assertThat(fit.curve().survival(730 / 365.25)).isCloseTo(0.6065997659, within(1e-9));
        assertThat(fit.curve().knownUntil()).isEqualTo(1900 / 365.25);
        assertThat(fit.estimate().atRisk(730)).isEqualTo(73);
        assertThat(stepAt(fit.estimate(), 730).lower()).isCloseTo(0.5305186926, within(1e-9));
        assertThat(stepAt(fit.estimate(), 730).upper()).isCloseTo(0.693591538, within(1e-9));
    }

    @Test
    void kaplanMeierWithLateEntry() {
        DataTable table = Trials.named("late");
        FitMethod.Survival method = new FitMethod.Survival("time", "event", "entry", TimeUnit.YEARS, "weibull", 0, "");
        ProductLimit estimate = Fitter.observed(method, table, Fitter.allRows(table), Trials.PLACE)
                .orElseThrow();
        assertThat(stepAt(estimate, 1.5).survival()).isCloseTo(0.8246540714, within(1e-9));
    }

    private static ProductLimit.Step stepAt(ProductLimit estimate, double time) {
        return estimate.steps().stream()
                .filter(step -> step.time() <= time)
                .reduce((a, b) -> b)
                .orElseThrow();
    }
}
