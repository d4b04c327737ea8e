package org.sojourn.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;

/** Simulated patients must live as long as the area under their curve says, which is found by integration instead. */
class FitsOnTransitionsTest {
    private static final Project ONCOLOGY = Samples.named("oncology").open().orElseThrow();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "os_gamma",
                "spline_fit",
                "join(km, spline_fit, at = 2)",
                "gompertz(-0.5, 0.3)",
                "max_hazard(os_loglogistic, life_table(life, 88))",
                "mix(exponential(0), gengamma(0, 0.7, -0.5), weights = c(1, 3))",
                "fractional_polynomial(c(-1, -0.3, -0.2), c(0, 1))"
            })
    void patientsWhoEnterLateFollowTheRestOfTheCurve(String curve) {
        Project project = Projects.of(
                        "individual",
                        """
                        'settings': {'horizon': 8, 'patients': 4000},
                        'parameters': [
                          {'name': 'death', 'value': '%s'},
                          {'name': 'expected', 'value': '(rmst(death, 8) - rmst(death, 1.5)) / survival_at(death, 1.5)'}],
                        'states': [{'name': 'waiting'}, {'name': 'alive', 'values': {'qaly': 1}}, {'name': 'dead'}],
                        'transitions': [
                          {'from': 'waiting', 'to': 'alive', 'time': 'fixed_time(1.5)'},
                          {'from': 'alive', 'to': 'dead', 'time': 'death', 'clock': 'forward'}]"""
                                .formatted(curve))
                .withTables(ONCOLOGY.tables())
                .withFits(Stream.concat(
                                ONCOLOGY.fits().stream(),
                                Stream.of(
                                        Fit.of(
                                                "km",
                                                "trial",
                                                new FitMethod.KaplanMeier("os_months", "os_event", TimeUnit.MONTHS)),
                                        Fit.of(
                                                "spline_fit",
                                                "trial",
                                                new FitMethod.Survival(
                                                        "os_months",
                                                        "os_event",
                                                        "",
                                                        TimeUnit.MONTHS,
                                                        "spline",
                                                        3,
                                                        "odds"))))
                        .toList());
        BaseCase result = Projects.run(project);
        assertThat(result.details().overall().effect(0, 0))
                .isCloseTo(
                        result.details().parameters().get("expected"),
                        within(4 * result.noise().orElseThrow().effectError(0)));
    }
}
