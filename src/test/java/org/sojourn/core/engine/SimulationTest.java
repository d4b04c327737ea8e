package org.sojourn.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.CloseCall;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.patients.History;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;
import org.sojourn.core.survival.Curve;
import org.sojourn.testing.Projects;

/** Expected values are integrals done by hand, the curves' own definitions, or the cohort's result for the same model. */
class SimulationTest {
    private static Project individual(String settings, String values, String time) {
        return Projects.of(
                "individual",
                "'settings': {" + settings + "}, 'states': [{'name': 'before'}, {'name': 'in', 'values': {'cost': '"
                        + values
                        + "'}}, {'name': 'out'}], 'transitions': [{'from': 'before', 'to': 'in', 'time': 'fixed_time(0.25)'}, {'from': 'in', 'to': 'out', 'time': '"
                        + time + "'}]");
    }

    /** The integral of exp(-0.05 t). */
    private static double years(double from, double to) {
        return (Math.exp(-0.05 * from) - Math.exp(-0.05 * to)) / 0.05;
    }

    @Test
    void valuesAreIntegratedExactlyOnEachClock() {
        Map<String, Double> expected = Map.of(
                "1",
                years(0.25, 2.75),
                "model_time",
                years(0.25, 1) + 2 * years(1, 2) + 3 * years(2, 2.75),
                "years",
                years(1, 2) + 2 * years(2, 2.75),
                "state_time",
                years(0.25, 1.25) + 2 * years(1.25, 2.25) + 3 * years(2.25, 2.75),
                "(state_years < 1) * model_time",
                years(0.25, 1) + 2 * years(1, 1.25));
        expected.forEach((value, total) -> {
            BaseCase base = Projects.run(individual(
                    "'horizon': 10, 'patients': 2, 'discounting': 'continuous', 'discount_costs': 0.05",
                    value,
                    "fixed_time(2.5)"));
            assertThat(base.incremental().of(0).cost()).as(value).isCloseTo(total, within(1e-13));
            assertThat(base.breakdown(0).total(0, Breakdown.Basis.DISCOUNTED))
                    .as(value)
                    .isCloseTo(total, within(1e-13));
            assertThat(base.breakdown(0).members(1)).startsWith(0, 1, 1, 0);
        });
    }

    @Test
    void aChangingAnnualRateIsChainedAndTheHorizonCutsAStep() {
        BaseCase base = Projects.run(individual(
                "'horizon': 1.5, 'patients': 2, 'discount_costs': 'ifelse(years < 1, 0, 0.1)'", "1", "exponential(0)"));
        assertThat(base.incremental().of(0).cost())
                .isCloseTo(0.75 + (1 - Math.pow(1.1, -0.5)) / Math.log(1.1), within(1e-14));
        assertThat(base.breakdown(0).total(0, Breakdown.Basis.UNDISCOUNTED)).isCloseTo(1.25, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exponential(0.3)",
                "weibull(1.5, 3)",
                "weibull_ph(0.7, 0.4)",
                "gompertz(-0.3, 0.2)",
                "lognormal(1, 0.7)",
                "loglogistic(2, 4)",
                "gamma(2.5, 0.6)",
                "gengamma(1, 0.6, -0.7)",
                "spline(c(-2, 1.2, 0.05), c(-1, 0.8, 2.2))",
                "piecewise_exponential(c(0, 2), c(0.1, 0.4))",
                "mix(exponential(0), weibull(2, 3), weights = c(1, 2))",
                "join(weibull(1.5, 5), exponential(0.3), at = 3)"
            })
    void drawnTimesFollowTheirCurveOnBothClocks(String formula) {
        for (Transition.Clock clock : Transition.Clock.values()) {
            Project project = individual("'horizon': 8, 'patients': 8000", "1", formula)
                    .changeTransition(1, transition -> transition.withClock(clock));
            Scope scope = Scope.atBaseValues(new ResolvedModel(project, new Problems()))
                    .get(0);
            Curve curve = Probe.at(1, 1)
                    .curve(scope.curve(Formula.of(formula), Place.of(Place.Part.PROJECT))
                            .curve())
                    .orElseThrow();
            Breakdown breakdown = Projects.run(project).breakdown(0);
            for (int t = 1; t <= 8; t++) {
                double share = clock == Transition.Clock.RESET
                        ? curve.survival(t - 0.25)
                        : curve.survival(t) / curve.survival(0.25);
                assertThat(breakdown.members(1, t)).isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / 8000)));
            }
        }
    }

    @Property(tries = 15, seed = "5", shrinking = ShrinkingMode.OFF)
    void exponentialIndividualsAndMicrosimulatedRatesAgreeWithTheRateModel(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Project rates = Projects.cohort(
                        "'settings': {'horizon': 5, 'cycle_length': '1/20', 'counting': 'simpson', 'discount_costs': 0.03, 'patients': 4000}, 'states': [{'name': 'a', 'values': {'qaly': 1}}, {'name': 'b', 'values': {'qaly': 0.5, 'cost': 900}, 'entry_values': {'cost': 300}}, {'name': 'c'}]")
                .withTransitions(Stream.of("ab", "ba", "ac", "bc")
                        .map(pair -> Transition.of(
                                pair.substring(0, 1),
                                pair.substring(1),
                                Transition.Kind.RATE,
                                Formula.of(random.nextDouble(0.05, 0.8))))
                        .toList());
        Project times = rates.withType(ModelType.INDIVIDUAL)
                .withTransitions(rates.transitions().stream()
                        .map(rate -> rate.withKind(Transition.Kind.TIME)
                                .withFormula(Formula.of("exponential(" + rate.formula() + ")")))
                        .toList());
        Incremental.Entry exact = Projects.run(rates).incremental().of(0);
        for (Project project : List.of(times, rates.withType(ModelType.MICROSIMULATION))) {
            BaseCase simulated = Projects.run(project.withPsa(project.psa().withSeed(seed)));
            assertThat(simulated.incremental().of(0).cost())
                    .isCloseTo(
                            exact.cost(),
                            within(4 * simulated.noise().orElseThrow().costError(0)));
            assertThat(simulated.incremental().of(0).effect())
                    .isCloseTo(
                            exact.effect(),
                            within(4 * simulated.noise().orElseThrow().effectError(0)));
        }
    }

    @Test
    void theStandardErrorIsThatOfTheMean() {
        // A stay of exponential length with a mean of 2 years has a standard deviation of 2.
        BaseCase base = Projects.run(
                individual("'horizon': 500, 'cycle_length': 50, 'patients': 40000", "1", "exponential(0.5)"));
        assertThat(base.noise().orElseThrow().costError(0)).isCloseTo(2 / Math.sqrt(40000), withinPercentage(3));
    }

    @Test
    void thePartsOfAResultHaveStandardErrorsToo() {
        // Half are left at the median, 2 log 2 years into the stay, so the count is binomial. Both rows have it.
        Project project = individual(
                        "'horizon': 400, 'cycle_length': '0.25 + 2 * log(2)', 'patients': 900", "1", "exponential(0.5)")
                .withTables(List.of(DataTable.of("t", Column.ofNumbers("w", 1, 2))))
                .withPopulation(new Population("t", "w", ""));
        double members = 0;
        double total = 0;
        for (int seed = 1; seed <= 20; seed++) {
            Breakdown breakdown =
                    Projects.run(project.withPsa(project.psa().withSeed(seed))).breakdown(0);
            double[] errors = MonteCarloError.ofDeviations(breakdown.deviations().stream()
                            .map(part -> new double[] {part.members(1, 1), part.total(0, Breakdown.Basis.UNDISCOUNTED)})
                            .toList())
                    .orElseThrow();
            members += errors[0] / 20;
            total += errors[1] / 20;
        }
        assertThat(members).isCloseTo(0.5 / 30, withinPercentage(10));
        assertThat(total).isCloseTo(2.0 / 30, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"individual-illness-death", "individual-micro-tunnels"})
    void identicalStrategiesDifferByExactlyNothingAndThreadsChangeNoBit(String name) {
        Project given = Projects.workedCase(name).withSetting(Setting.PATIENTS, "9000");
        Project project = Formulas.rewrite(
                given,
                (place, formula) -> Formula.of(formula.text()
                        .replace("strategy == \"new\"", "0")
                        .replace("new = 8000", "new = 1000")
                        .replace("new = hr", "new = 1")));
        BaseCase one = Projects.run(project);
        BaseCase many = BaseCase.run(project, new Work(3, Progress.NONE)).orElseThrow();
        assertThat(one.incremental().of(1).cost())
                .isEqualTo(one.incremental().of(0).cost())
                .isPositive();
        assertThat(one.noise().orElseThrow().extraNetBenefitError(1, 0, 20000)).isZero();
        assertThat(many.incremental()).isEqualTo(one.incremental());
        assertThat(many.breakdown(0).members(1))
                .containsExactly(one.breakdown(0).members(1));
    }

    @Test
    void aTreatmentThatLeavesDeathAloneKillsTheSamePatients() {
        BaseCase base = Projects.run(
                Projects.of(
                        "microsimulation",
                        "'settings': {'horizon': 20, 'patients': 300}, 'strategies': [{'name': 'x'}, {'name': 'y'}], 'states': [{'name': 'well', 'values': {'qaly': 1}}, {'name': 'ill', 'values': {'qaly': 1}}, {'name': 'dead'}], 'transitions': [{'from': 'well', 'to': 'ill', 'probability': 'by_strategy(x = 0.3, y = 0.1)'}, {'from': 'well', 'to': 'dead', 'probability': 0.1}, {'from': 'ill', 'to': 'dead', 'probability': 0.1}]"));
        assertThat(base.breakdown(1).members(2))
                .containsExactly(base.breakdown(0).members(2));
        assertThat(base.noise().orElseThrow().extraEffectError(1, 0)).isZero();
    }

    @Test
    void aDsaKeepsThePatientsAndAPsaDrawsNewOnes() {
        Project project = individual("'horizon': 10, 'patients': 200", "1", "exponential(0.5)")
                .withParameters(List.of(Parameter.of("idle", Formula.of(1))
                        .withLow(Formula.of(0))
                        .withHigh(Formula.of(2))));
        Dsa dsa = Dsa.run(Model.compile(project).orElseThrow(), Work.ONE_THREAD).orElseThrow();
        assertThat(dsa.swings().get(0).low().result().cost(0))
                .isCloseTo(Projects.run(project).incremental().of(0).cost(), within(1e-13));
        Psa psa = Projects.psa(project, 300, 2).orElseThrow();
        assertThat(psa.draws().cost(0)).doesNotHaveDuplicates();
        assertThat(psa.noiseShare(0, 0, 20000).orElseThrow()).isGreaterThan(0.8);
    }

    @Test
    void trackersAreAllReadBeforeAnyIsSetAndAfterTheMovesOwnValues() {
        BaseCase base = Projects.run(
                Projects.of(
                        "microsimulation",
                        "'settings': {'horizon': 1, 'counting': 'end', 'patients': 2}, 'trackers': [{'name': 'a', 'initial': 1}, {'name': 'b', 'initial': 2}], 'states': [{'name': 'x'}, {'name': 'y', 'values': {'qaly': '10 * a + b'}}], 'transitions': [{'from': 'x', 'to': 'y', 'probability': 1, 'values': {'cost': 'a'}, 'set': {'a': 'b', 'b': 'a'}}]"));
        assertThat(base.incremental().of(0).cost()).isEqualTo(1);
        assertThat(base.incremental().of(0).effect()).isEqualTo(21);
    }

    @Test
    void aProbabilityThatATrackerBreaksNamesThePatient() {
        Project project = Projects.of(
                "microsimulation",
                "'settings': {'horizon': 9}, 'trackers': [{'name': 'n'}], 'states': [{'name': 'x'}], 'transitions': [{'from': 'x', 'to': 'x', 'probability': 'ifelse(n < 3, 1, 1.5)', 'set': {'n': 'n + 1'}}]");
        assertThat(Projects.errors(project)).singleElement().asString().contains("1.5", "patient 1 (n = 3)", "cycle 4");
    }

    @Test
    void aLoopOfStaysWithoutLengthNamesItsStates() {
        Project project = individual("'horizon': 10", "1", "fixed_time(0)");
        assertThat(Projects.errors(project.withTransitions(Edits.added(
                        project.transitions(),
                        Transition.of("out", "in", Transition.Kind.TIME, Formula.of("fixed_time(0)"))))))
                .singleElement()
                .asString()
                .containsAnyOf("in → out", "out → in")
                .contains("without any time passing");
    }

    @Test
    void aCurveThatEndsMattersOnlyToThoseStillWaiting() {
        Project project = individual("'horizon': 10, 'patients': 50", "1", "km")
                .withTables(List.of(DataTable.of("t", Column.ofNumbers("time", 1, 2), Column.ofNumbers("event", 1, 0))))
                .withFits(List.of(Fit.of("km", "t", new FitMethod.KaplanMeier("time", "event", TimeUnit.YEARS))));
        assertThat(Projects.errors(project)).singleElement().asString().contains("ends 2.25 years", "join()");
        assertThat(Projects.errors(project.withSetting(Setting.HORIZON, "2.25")))
                .isEmpty();
    }

    @Test
    void curvesThatSeemToFollowTimeAreWarnedOf() {
        assertThat(Projects.problems(individual("'horizon': 1", "1", "exponential(years)")))
                .anyMatch(problem -> problem.contains("does not change during a stay"));
        Project life = individual("'horizon': 1", "1", "life_table(t, 60)")
                .withTables(List.of(DataTable.of("t", Column.ofNumbers("age", 0), Column.ofNumbers("qx", 0.1))));
        assertThat(Projects.problems(life)).anyMatch(problem -> problem.contains("clock to forward"));
    }

    @Test
    void aDecisionWithinTheNoiseAsksForMorePatients() {
        Project project = Projects.of(
                "individual",
                "'settings': {'horizon': 400, 'cycle_length': 100, 'patients': 100}, 'strategies': [{'name': 'x'}, {'name': 'y'}], 'states': [{'name': 'a', 'values': {'qaly': 1}}, {'name': 'b'}], 'transitions': [{'from': 'a', 'to': 'b', 'time': 'by_strategy(x = exponential(0.5), y = fixed_time(2))'}]");
        assertThat(CloseCall.in(Projects.run(project)).orElseThrow().suggestedPatients())
                .isGreaterThan(200);
        assertThat(Projects.problems(project)).anyMatch(problem -> problem.contains("Noise could change the decision"));
    }

    @Test
    void historiesAreTheBaseCasesPatients() {
        Project project = Projects.workedCase("individual-exponential").withSetting(Setting.PATIENTS, "30");
        List<History> histories = Model.compile(project)
                .orElseThrow()
                .histories(30, Progress.NONE)
                .orElseThrow();
        assertThat(histories)
                .hasSize(90)
                .allMatch(history ->
                        history.stays().get(history.stays().size() - 1).to() == 20);
        assertThat(histories.stream()
                        .filter(history -> history.strategy() == 2)
                        .mapToDouble(History::cost)
                        .average()
                        .orElseThrow())
                .isCloseTo(Projects.run(project).incremental().of(2).cost(), within(1e-7));
    }

    @Test
    void cancellingUnwindsTheRun() {
        AtomicInteger asked = new AtomicInteger();
        Progress impatient = new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() > 500;
            }
        };
        assertThatThrownBy(() -> BaseCase.run(
                        individual("'horizon': 10, 'patients': 10000000", "1", "exponential(1)"),
                        new Work(2, impatient)))
                .isInstanceOf(CancellationException.class);
        assertThat(asked.get()).isLessThan(510);
    }
}
