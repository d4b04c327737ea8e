package org.sojourn.core.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.fitting.Estimates;
import org.sojourn.core.fitting.FittedKaplanMeier;
import org.sojourn.core.fitting.ProductLimit;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.resolve.Fits;
import org.sojourn.io.project.Samples;

class FitsInPsaTest {
    private static final Project ONCOLOGY = Samples.named("oncology").open().orElseThrow();
    private static final FitMethod WEIBULL =
            new FitMethod.Survival("os_months", "os_event", "", TimeUnit.MONTHS, "weibull", 0, "");
    private static final Fit STEPS =
            Fit.of("km", "trial", new FitMethod.KaplanMeier("os_months", "os_event", TimeUnit.MONTHS));

    @Test
    void drawsHaveTheFitsMeanAndCovariance() {
        Project project = valuing(
                "rmst(predict(f, arm = 'new'), 5)",
                "1",
                Fit.of("f", "trial", WEIBULL).withCovariates(List.of("arm")));
        Estimates estimates = Fits.make(project, 0).orElseThrow().estimates().orElseThrow();
        Sampler sampler = Sampler.of(project).orElseThrow();
        assertThat(sampler.names()).containsExactly("f$shape", "f$scale", "f$armnew");
        double[][] draws = sampler.draw(1, 40_000);
        for (int i = 0; i < draws.length; i++) {
            assertThat(Summary.mean(draws[i])).isCloseTo(estimates.value(i), within(0.02 * estimates.standardError(i)));
            for (int j = 0; j <= i; j++) {
                assertThat(new Covariance().covariance(draws[i], draws[j]))
                        .isCloseTo(
                                estimates.covariance(i, j),
                                within(0.03 * estimates.standardError(i) * estimates.standardError(j)));
            }
        }
        assertThat(sampler.draw(777, 1)[2][0]).isEqualTo(draws[2][776]);
    }

    @Test
    void aBootstrapOfKaplanMeierHasGreenwoodsSpread() {
        Project project = valuing("survival_at(km, 1)", "1", STEPS);
        ProductLimit.Step step = ((FittedKaplanMeier) Fits.make(project, 0).orElseThrow())
                .estimate().steps().stream()
                        .filter(candidate -> candidate.time() <= 12)
                        .reduce((a, b) -> b)
                        .orElseThrow();
        Summary drawn = Summary.of(run(project, 2).draws().cost(0));
        assertThat(drawn.mean()).isCloseTo(step.survival(), within(0.003));
        assertThat(drawn.sd())
                .isCloseTo(step.survival() * Math.log(step.survival() / step.lower()) / 1.96, withinPercentage(10));
    }

    @Test
    void bootstrappedFitsOfOneTableShareEachResample() {
        Fit weibull = Fit.of("f", "trial", WEIBULL).withUncertainty(Fit.Uncertainty.BOOTSTRAP);
        Project project = valuing("rmst(km, 2)", "rmst(f, 2)", STEPS, weibull);
        Draws draws = run(project, 1).draws();
        assertThat(new PearsonsCorrelation().correlation(draws.cost(0), draws.effect(0)))
                .isGreaterThan(0.9);
        assertThat(run(project, 3).draws().effect(0)).isEqualTo(draws.effect(0));
    }

    @Test
    void onlyUncertainFitsThatTheModelUsesAreDrawn() {
        Fit certain = Fit.of("f", "trial", WEIBULL).withUncertainty(Fit.Uncertainty.NONE);
        assertThat(Sampler.of(valuing("rmst(f, 2)", "1", certain, STEPS))
                        .orElseThrow()
                        .names())
                .isEmpty();
    }

    @Test
    void aResampleThatCannotBeFittedIsAnInvalidDraw() {
        DataTable few = DataTable.of(
                "trial", Column.ofNumbers("os_months", 1, 2, 3, 4), Column.ofNumbers("os_event", 1, 0, 1, 0));
        Project project = valuing(
                        "rmst(f, 2)", "1", Fit.of("f", "trial", WEIBULL).withUncertainty(Fit.Uncertainty.BOOTSTRAP))
                .withTables(List.of(few));
        assertThat(Psa.run(Model.compile(project).orElseThrow(), new Work(1, Progress.NONE))
                        .problems())
                .singleElement()
                .asString()
                .contains("error", "fit f does not converge", "draw ");
    }

    private static Psa run(Project project, int threads) {
        return Psa.run(Model.compile(project).orElseThrow(), new Work(threads, Progress.NONE))
                .orElseThrow();
    }

    /** A model whose cost and effect are these formulas. */
    private static Project valuing(String cost, String effect, Fit... fits) {
        return Project.empty(ModelType.COHORT)
                .withSetting(Setting.HORIZON, "1")
                .withTables(ONCOLOGY.tables())
                .withFits(List.of(fits))
                .withStates(List.of(State.named("all")))
                .withPsa(PsaSetup.DEFAULT.withDraws(600))
                .withOutcomes(List.of(Outcome.of("cost", Outcome.Role.COST), Outcome.of("effect", Outcome.Role.EFFECT)))
                .withStrategies(List.of(Strategy.named("only")
                        .withStartValues(Map.of("cost", Formula.of(cost), "effect", Formula.of(effect)))));
    }
}
