package org.sojourn.core.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.core.fitting.Trials.estimates;
import static org.sojourn.core.fitting.Trials.fit;
import static org.sojourn.core.fitting.Trials.survival;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.GeneralisedGamma;

class FitterTest {
    private static final Column TIME = Column.ofNumbers("time", 1, 2, 3, 4, 5, 6);
    private static final Column EVENT = Column.ofNumbers("event", 1, 1, 1, 0, 0, 0);

    @ParameterizedTest
    @EnumSource(Family.class)
    void theUnitOfTimeDoesNotChangeTheCurve(Family family) {
        DataTable years = Trials.named("falling");
        double[] inDays = Arrays.stream(years.columns().get(0).numbers())
                .map(t -> t * 365.25)
                .toArray();
        DataTable days = DataTable.of(
                "days", Column.ofNumbers("time", inDays), years.columns().get(1));
        FitMethod method = new FitMethod.Survival("time", "event", "", TimeUnit.DAYS, family.key(), 1, "");
        Curve expected = ((FittedSurvival) fit(years, survival(family.key())).orElseThrow()).curve();
        assertThat(((FittedSurvival) fit(days, method).orElseThrow()).curve().survival(12))
                .isCloseTo(expected.survival(12), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aGroupWithNoEventsIsAFailureNotAHugeCoefficient(Family family) {
        DataTable trial = Trials.named("heavy");
        for (String quiet : List.of("first", "last")) {
            List<String> groups = IntStream.range(0, trial.rowCount())
                    .mapToObj(row -> row % 3 == 0 && trial.columns().get(1).number(row) == 0 ? quiet : "group")
                    .toList();
            DataTable table =
                    DataTable.of("t", trial.columns().get(0), trial.columns().get(1), Column.ofTexts("g", groups));
            refused(fit(table, survival(family.key()), "g"), "distribution", "did not converge");
        }
    }

    @Test
    void theGeneralisedGammaIsNeverWorseThanItsSpecialCases() {
        Random random = new Random(4);
        int converged = 0;
        for (int trial = 0; trial < 40; trial++) {
            Curve truth = new GeneralisedGamma(1, 0.3 + random.nextDouble(), 3 * random.nextDouble() - 1.5);
            double[] times = random.doubles(120)
                    .map(u -> Math.min(8, truth.timeAt(-Math.log(u))))
                    .toArray();
            double[] events = Arrays.stream(times).map(t -> t < 8 ? 1 : 0).toArray();
            DataTable table = DataTable.of("t", Column.ofNumbers("time", times), Column.ofNumbers("event", events));
            if (!fit(table, survival("gengamma")).failed()) {
                converged++;
                for (String special : List.of("weibull", "lognormal", "gamma")) {
                    assertThat(estimates(table, survival("gengamma")).logLikelihood())
                            .isGreaterThan(estimates(table, survival(special)).logLikelihood() - 1e-6);
                }
            }
        }
        assertThat(converged).isGreaterThanOrEqualTo(38);
    }

    /** The log-likelihoods are flexsurv 2.3.2's. */
    @ParameterizedTest
    @CsvSource({"ridge, gengamma, -51.3625776", "falling_spline, spline, -94.1216155"})
    void aMaximumThatNewtonStepsOverIsStillFound(String trial, String family, double logLikelihood) {
        FitMethod method = new FitMethod.Survival("time", "event", "entry", TimeUnit.YEARS, family, 2, "");
        assertThat(estimates(Trials.hard(trial), method).logLikelihood()).isCloseTo(logLikelihood, within(1e-5));
    }

    @Test
    void aResampleIsFittedAsItsRowsWouldBe() {
        Fitted fitted =
                fit(DataTable.of("t", TIME, EVENT), survival("exponential")).orElseThrow();
        // Three events in 1 + 1 + 3 + 6 + 6 + 6 years.
        assertThat(fitted.resampled(new int[] {2, 0, 1, 0, 0, 3}).coefficients()[0])
                .isCloseTo(Math.log(3.0 / 23), within(1e-7));
        Fitted steps = fit(DataTable.of("t", TIME, EVENT), new FitMethod.KaplanMeier("time", "event", TimeUnit.YEARS))
                .orElseThrow();
        assertThat(((FittedKaplanMeier) steps.resampled(new int[] {2, 0, 1, 3, 0, 0}))
                        .curve()
                        .survival(6))
                .isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aFitIsRedoneOnlyWhenItsInputsChange() {
        Fitted first = fit(DataTable.of("t", TIME, EVENT), survival("weibull")).orElseThrow();
        assertThat(fit(DataTable.of("t", TIME, EVENT, TIME.withName("other")), survival("weibull"))
                        .orElseThrow())
                .isSameAs(first);
        assertThat(fit(DataTable.of("t", Column.ofNumbers("time", 1, 2, 3, 4, 5, 7), EVENT), survival("weibull"))
                        .orElseThrow())
                .isNotSameAs(first);
        Fitter.forgetAll();
        assertThat(fit(DataTable.of("t", TIME, EVENT), survival("weibull")).orElseThrow())
                .isNotSameAs(first);
    }

    @Test
    void knownEventCodingsAgreeAndOthersAreRefused() {
        Column words = Column.ofTexts("event", List.of("Yes", "TRUE", " yes", "no", "False", "NO"));
        assertThat(estimates(DataTable.of("t", TIME, words), survival("exponential"))
                        .value(0))
                .isCloseTo(Math.log(3.0 / 21), within(1e-7));
        refused(
                fit(DataTable.of("t", TIME, Column.ofNumbers("event", 1, 1, 2, 2, 1, 2)), survival("weibull")),
                "event",
                "Row 3",
                "\"2\"");
    }

    @Test
    void incompleteRowsAreLeftOutAloud() {
        Checked<Fitted> made =
                fit(DataTable.of("t", Column.ofNumbers("time", 1, Double.NaN, 3, 4, 5, 6), EVENT), survival("weibull"));
        assertThat(made.orElseThrow().rowCount()).isEqualTo(5);
        assertThat(made.problems()).singleElement().asString().contains("warning", "Row 2 of t has no time");
    }

    @Test
    void badDataIsNamed() {
        refused(
                fit(DataTable.of("t", TIME.withName("tyme"), EVENT), survival("weibull")),
                "time",
                "Did you mean tyme?");
        refused(fit(DataTable.of("t", TIME, EVENT), survival("weibul")), "distribution", "Did you mean weibull?");
        refused(
                fit(DataTable.of("t", Column.ofNumbers("time", 1, -2, 3, 4, 5, 6), EVENT), survival("weibull")),
                "time",
                "Row 2",
                "-2");
        refused(
                fit(DataTable.of("t", Column.ofNumbers("time", 0, 2, 3, 4, 5, 6), EVENT), survival("weibull")),
                "time",
                "Row 1",
                "time 0");
        refused(
                fit(DataTable.of("t", TIME, Column.ofNumbers("event", new double[6])), survival("weibull")),
                "event",
                "None of the 6");
        refused(
                fit(DataTable.of("t", TIME, EVENT, TIME.withName("copy")), survival("weibull"), "time", "copy"),
                "covariates",
                "copy follows");
        refused(fit(DataTable.of("t", TIME, EVENT), new FitMethod.Multinomial("event", "2")), "reference", "0, 1");
        refused(
                fit(DataTable.of("t", TIME, EVENT), new FitMethod.Multinomial("event", ""), "time"),
                "covariates",
                "did not converge");
    }

    private static void refused(Checked<Fitted> made, String field, String... words) {
        assertThat(made.failed()).isTrue();
        assertThat(made.problems().get(0).place()).isEqualTo(Trials.PLACE.at(field));
        assertThat(made.problems().get(0).message()).contains(words);
    }
}
