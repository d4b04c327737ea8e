package org.sojourn.core.analysis.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.whatif.CalibrationFigures;
import org.sojourn.testing.Projects;

class CalibrationTest {
    private static final String BOTH =
            "{'parameter': 'a', 'from': 0.01, 'to': 0.6}, {'parameter': 'b', 'from': 0.01, 'to': 0.6}";

    /** Well, sick, dead: the well fall sick with probability a and die with 0.05, and the sick die with b. */
    private static Project illness(String type, String parameters, String targets) {
        return Projects.of(
                type,
                "'settings': {'horizon': 10, 'counting': 'start', 'patients': 2000}, 'parameters': [{'name': 'a', 'value': 0.4, 'low': '0.1 * base', 'high': '2 * base', 'source': 'A guess'},"
                        + "{'name': 'b', 'value': 0.4}, {'name': 'k', 'value': 1}, {'name': 'price', 'value': 5}],"
                        + "'states': [{'name': 'well', 'initial': 100}, {'name': 'sick', 'values': {'cost': 'price'}}, {'name': 'dead'}], 'transitions': ["
                        + "{'from': 'well', 'to': 'sick', 'probability': 'a * k'}, {'from': 'well', 'to': 'dead', 'probability': 0.05}, {'from': 'sick', 'to': 'dead', 'probability': 'b'}],"
                        + "'calibration': {'parameters': [" + parameters + "], 'targets': [" + targets
                        + "], 'starts': 4}");
    }

    /** The closed form of that chain's trace. */
    private static String exactTargets(double a, double b) {
        double stay = 0.95 - a;
        return IntStream.of(2, 6)
                .mapToObj(t -> "{'state': 'well', 'time': " + t + ", 'value': " + Math.pow(stay, t)
                        + "}, {'state': 'sick', 'time': " + t + ", 'value': "
                        + a * (Math.pow(stay, t) - Math.pow(1 - b, t)) / (stay - (1 - b)) + "}")
                .collect(Collectors.joining(","));
    }

    private static double[] fitted(Checked<Calibration> fit) {
        return fit.orElseThrow().fitted().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    @Test
    void recoversKnownParameters() {
        Random random = new Random(7);
        for (int i = 0; i < 12; i++) {
            double[] truth = random.doubles(2, 0.02, 0.55).toArray();
            Checked<Calibration> fit =
                    WhatIf.run(illness("cohort", BOTH, exactTargets(truth[0], truth[1])), Calibration::run);
            assertThat(fit.problems()).isEmpty();
            assertThat(fitted(fit)).containsExactly(truth, within(1e-7));
        }
    }

    @Test
    void recoversThemInASimulationAsNearlyAsItsPatientsAllow() {
        assertThat(fitted(WhatIf.run(illness("microsimulation", BOTH, exactTargets(0.2, 0.1)), Calibration::run)))
                .containsExactly(new double[] {0.2, 0.1}, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"partitioned_survival, 1e-7", "individual, 0.03"})
    void recoversTheRateOfACurve(String type, double tolerance) {
        boolean moves = type.equals("individual");
        Project project = Projects.of(
                type,
                "'settings': {'horizon': 5.5, 'patients': 2000}, 'parameters': [{'name': 'r', 'value': 1}], 'states': [{'name': 'alive'"
                        + (moves ? "" : ", 'curve': 'exponential(r)'") + "}, {'name': 'dead'}], "
                        + (moves ? "'transitions': [{'from': 'alive', 'to': 'dead', 'time': 'exponential(r)'}], " : "")
                        + "'calibration': {'parameters': [{'parameter': 'r', 'from': 0.01, 'to': 2}], 'starts': 3, 'targets': [{'state': 'alive', 'time': 3, 'value': 'exp(-0.9)'}]}");
        assertThat(fitted(WhatIf.run(project, Calibration::run))[0]).isCloseTo(0.3, within(tolerance));
    }

    @Test
    void fitsATreeToAnOutcome() {
        Checked<Calibration> fit = WhatIf.run(
                Projects.of(
                        "tree",
                        "'parameters': [{'name': 'p', 'value': 0.5, 'low': 0, 'high': 1}], 'tree': {'only': {'name': 'root', 'children': ["
                                + "{'name': 'ill', 'probability': 'p', 'values': {'cost': 200}}, {'name': 'well', 'probability': 'C'}]}},"
                                + "'calibration': {'parameters': [{'parameter': 'p'}], 'targets': [{'outcome': 'cost', 'value': 30}]}"),
                Calibration::run);
        assertThat(fitted(fit)[0]).isCloseTo(0.15, within(1e-8));
        assertThat(CalibrationFigures.fits(fit.orElseThrow()).get(0).table().texts(0))
                .containsExactly("cost", "30", "30", "100");
    }

    @Test
    void anOutcomeIsItsUndiscountedTotalAPersonSoFar() {
        // Nobody is sick in cycle 1 and 0.4 are in cycle 2, so half way through that a person has cost 0.2 × price.
        Project project = illness(
                        "cohort",
                        "{'parameter': 'price', 'from': 0, 'to': 100}",
                        "{'outcome': 'cost', 'time': 1.5, 'value': 8}")
                .withSetting(Setting.DISCOUNT_COSTS, "0.3");
        assertThat(fitted(WhatIf.run(project, Calibration::run))[0]).isCloseTo(40, within(1e-6));
    }

    /** R 4.2: nls(y ~ f(a, b), weights = 1 / se^2), where f reads the chain's trace with approx(). */
    @Test
    void agreesWithRsWeightedLeastSquaresOnAnyNumberOfThreads() {
        Project project = illness(
                "cohort",
                BOTH,
                "{'state': 'sick', 'time': 2, 'value': 0.27, 'se': 0.02}, {'state': 'sick', 'time': 5, 'value': 0.38, 'se': 0.02},"
                        + "{'state': 'dead', 'time': 10, 'value': 0.62, 'se': 0.03}, {'state': 'dead', 'time': 2.5, 'value': 0.19, 'se': 0.01}, {'state': 'dead', 'time': 8, 'value': 0.5, 'se': 0.04}");
        Checked<Calibration> fit = WhatIf.run(project, Calibration::run);
        assertThat(fitted(fit)).containsExactly(new double[] {0.172501686, 0.155905505}, within(1e-6));
        assertThat(fit.orElseThrow().fitted().sumOfSquares()).isCloseTo(16.6970017, within(1e-6));
        assertThat(Calibration.run(Model.compile(project).orElseThrow(), new Work(3, Progress.NONE)))
                .isEqualTo(fit);
    }

    @Test
    void stepsBackFromValuesThatTheModelCannotRunWith() {
        // Above 0.95 the row adds up to more than 1.
        Checked<Calibration> fit = WhatIf.run(
                illness(
                        "cohort",
                        "{'parameter': 'a', 'from': 0, 'to': 3}",
                        "{'state': 'sick', 'time': 1, 'value': 0.94}"),
                Calibration::run);
        assertThat(fitted(fit)[0]).isCloseTo(0.94, within(1e-7));
    }

    @Test
    void furtherStartsLeaveALocalMinimum() {
        Project project = Projects.of(
                "tree",
                "'parameters': [{'name': 'x', 'value': 1.2}], 'tree': {'only': {'name': 'root', 'values': {'cost': 'x^3 - 3 * x'}}},"
                        + "'calibration': {'parameters': [{'parameter': 'x', 'from': -4, 'to': 4}], 'targets': [{'outcome': 'cost', 'value': -18}]}");
        assertThat(fitted(WhatIf.run(project, Calibration::run))[0]).isCloseTo(-3, within(1e-7));
        Project once = project.changeSetups(
                setups -> setups.withCalibration(setups.calibration().withStarts(1)));
        assertThat(fitted(WhatIf.run(once, Calibration::run))[0]).isCloseTo(1, within(1e-3));
    }

    @Test
    void applyingSetsTheValuesAndHoldsTheBoundsStill() {
        Project project = illness(
                "cohort", "{'parameter': 'a'}, {'parameter': 'b', 'from': 0.01, 'to': 0.6}", exactTargets(0.2, 0.1));
        Calibration fit = WhatIf.run(project, Calibration::run).orElseThrow();
        Project applied = fit.appliedTo(project);
        assertThat(applied.parameters())
                .extracting(parameter -> parameter.value().text())
                .containsExactly("0.2", "0.1", "1", "5");
        assertThat(applied.parameters().get(0).about().source()).isEqualTo("Calibrated; was 0.4 (A guess)");
        Calibration again = WhatIf.run(applied, Calibration::run).orElseThrow();
        assertThat(again.bounds().get(0).to()).isEqualTo(0.8);
        assertThat(fit.isApplied()).isFalse();
        assertThat(again.isApplied()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            {'parameter': 'a', 'from': 0.3, 'to': 0.5}                      | {'state': 'sick', 'time': 1, 'value': 0.1}             | a ended at its lower bound
            {'parameter': 'a', 'from': 0.3, 'to': 0.5}                      | {'state': 'sick', 'time': 1, 'value': 0.1, 'se': 0.01} | misses target 1 by 20 standard errors
            {'parameter': 'price', 'from': 0, 'to': 9}                      | {'state': 'sick', 'time': 1, 'value': 0.1}             | price moves none of the targets
            {'parameter': 'a'}, {'parameter': 'k', 'from': 0.2, 'to': 1}    | {'state': 'sick', 'time': 1, 'value': 0.1}             | The targets do not settle k
            {'parameter': 'a'}, {'parameter': 'k', 'from': 0.2, 'to': 1}    | {'state': 'sick', 'time': 1, 'value': 0.1}             | more parameters than targets
            """)
    void warnsOfAFitThatShouldNotBeTrusted(String parameters, String targets, String message) {
        Checked<Calibration> fit = WhatIf.run(illness("cohort", parameters, targets), Calibration::run);
        assertThat(fit.failed()).isFalse();
        assertThat(WhatIf.problems(fit)).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            {'parameter': 'a'}                     | {'state': 'sick', 'time': 12, 'value': 0.1}         | targets.1.time: This target is at 12 years, past the horizon of 10
            {'parameter': 'a'}                     | {'state': 'sick', 'value': 0.1}                     | targets.1.time: Give the time
            {'parameter': 'a'}                     | {'state': 'sick', 'time': 1, 'value': 25}           | must be from 0 to 1
            {'parameter': 'a'}                     | {'state': 'sik', 'time': 1, 'value': 0.1}           | There is no state sik
            {'parameter': 'a'}                     | {'state': 'sick', 'time': 1, 'value': 0.1, 'se': 0} | must be above 0
            {'parameter': 'a'}                     | {'state': 'sick', 'time': 1, 'value': 0.1, 'se': 1}, {'state': 'sick', 'time': 2, 'value': 0.1} | targets.2.se: Other targets have a standard error
            {'parameter': 'a'}                     | ""                                                  | There is nothing to fit to
            ""                                     | {'state': 'sick', 'time': 1, 'value': 0.1}          | There is nothing to fit.
            {'parameter': 'a'}, {'parameter': 'a'} | {'state': 'sick', 'time': 1, 'value': 0.1}          | a is listed twice
            {'parameter': 'a', 'from': 2, 'to': 3} | {'state': 'sick', 'time': 1, 'value': 0.1}          | cannot run at any of the starts
            """)
    void aBadSetUpSaysWhatToChange(String parameters, String targets, String message) {
        Checked<Calibration> fit = WhatIf.run(illness("cohort", parameters, targets), Calibration::run);
        assertThat(fit.failed()).isTrue();
        assertThat(WhatIf.problems(fit)).contains(message);
    }
}
