package org.sojourn.core.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.sampling.Distribution;
import org.sojourn.core.sampling.Independent;
import org.sojourn.testing.Projects;

/** Expected values are the distributions' own moments, R 4.2's where named, or the laws that a PSA must keep. */
class PsaTest {
    private static Project withParameters(String parameters, String more) {
        return Projects.cohort(
                "'settings': {'horizon': 1}, 'states': [{'name': 's', 'values': {'cost': 'x'}}], 'parameters': ["
                        + parameters + "]" + more);
    }

    private static Checked<Psa> replaced(Project project, String value) {
        Variant variant = Variant.of(project)
                .withValues(Map.of("x", Formula.of(value)), Place.of(Place.Part.PROJECT))
                .orElseThrow();
        return new Checked<>(Optional.of(variant.project()), variant.psaWarnings())
                .then(changed -> Projects.psa(changed, 400, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cohort-hip-population", "cohort-heemod-paper", "cohort-hiv"})
    void threadsAndTheNumberOfDrawsChangeNoBit(String name) {
        Draws one =
                Projects.psa(Projects.workedCase(name), 700, 1).orElseThrow().draws();
        Draws many =
                Projects.psa(Projects.workedCase(name), 1100, 3).orElseThrow().draws();
        assertThat(many.cost(1)).startsWith(one.cost(1));
        assertThat(many.effect(0)).startsWith(one.effect(0));
    }

    @Test
    void aParametersDrawsDependOnItsStreamAndTheSeedAlone() {
        Project alone = withParameters("{'name': 'x', 'value': 1, 'distribution': 'gamma(sd = 2)'}", "");
        Project renamed = withParameters(
                        "{'name': 'y', 'value': 1, 'distribution': 'poisson(80)'}, {'name': 'x', 'value': 'z'}, {'name': 'z', 'value': 1, 'distribution': 'gamma(sd = 2)', 'stream': 'x'}",
                        "")
                .changeParameter(1, x -> x.withStream("other"));
        double[] draws = Projects.psa(alone, 50, 1).orElseThrow().draws().cost(0);
        assertThat(Projects.psa(renamed, 50, 1).orElseThrow().draws().cost(0)).containsExactly(draws);
        assertThat(Projects.psa(alone.withPsa(alone.psa().withSeed(2)), 50, 1)
                        .orElseThrow()
                        .draws()
                        .cost(0))
                .doesNotContain(draws);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "binomial(0.3, 2000)",
                "poisson(90)",
                "poisson(3)",
                "truncnormal(0, 1, min = 2)",
                "beta(0.3, 0.4)",
                "lognormal(sd = 1)",
                "empirical(t, ~v~)",
                "logitnormal(1, 2)"
            })
    void everySamplerStartsAfreshAtEachDrawAndHasItsMoments(String distribution) {
        Project project = withParameters(
                "{'name': 'x', 'value': 3, 'distribution': '" + distribution + "'}",
                ", 'tables': [{'name': 't', 'columns': ['v'], 'rows': [[1], [null], [5], [5]]}]");
        Sampler sampler = Sampler.of(project).orElseThrow();
        double[] draws = sampler.draw(1, 4000)[0];
        for (int i = 0; i < 40; i++) {
            assertThat(sampler.draw(i + 1L, 1)[0][0]).isEqualTo(draws[i]);
        }
        Distribution shape = ((Independent) sampler.sources().get(0)).distribution();
        assertThat(Summary.of(draws).mean()).isCloseTo(shape.mean(), within(4 * shape.sd() / Math.sqrt(4000)));
        assertThat(Summary.of(draws).sd()).isCloseTo(shape.sd(), withinPercentage(8));
    }

    @Test
    void aMultinormalHasItsCovarianceEvenIfSingular() {
        Project project = withParameters(
                "{'name': 'x', 'value': 1}, {'name': 'y', 'value': 2}, {'name': 'z', 'value': 3}",
                ", 'psa': {'joint': [{'kind': 'multinormal', 'parameters': ['x', 'y', 'z'], 'covariance': [[4, -1, 0], [-1, 1, 0], [0, 0, 0]]}]}");
        double[][] draws = Sampler.of(project).orElseThrow().draw(1, 40_000);
        assertThat(IntStream.range(0, 40_000)
                        .mapToDouble(i -> (draws[0][i] - 1) * (draws[1][i] - 2))
                        .average()
                        .orElseThrow())
                .isCloseTo(-1, within(0.05));
        assertThat(Summary.of(draws[0]).sd()).isCloseTo(2, within(0.03));
        assertThat(draws[2]).containsOnly(3);
    }

    @Test
    void summariesAreRs() {
        // R: x <- c(7, 1, 4, 2, 11); mean(x); sd(x); quantile(x, c(0.025, 0.975))
        Summary summary = Summary.of(new double[] {7, 1, 4, 2, 11});
        assertThat(new double[] {summary.mean(), summary.sd(), summary.lower(), summary.upper()})
                .containsExactly(new double[] {5, 4.06201920231798, 1.1, 10.6}, within(1e-13));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 41, 1025, 5000, 30_001})
    void quantilesAreTheLibrarysWhateverTheOrderAndTies(int size) {
        SplittableRandom random = new SplittableRandom(size);
        int stride = Math.max(1, size / 256);
        for (double[] sample : List.of(
                random.doubles(size).toArray(),
                random.ints(size, 0, 30).asDoubleStream().toArray(),
                IntStream.range(0, size)
                        .mapToDouble(i -> i % stride == 0 ? -i : i)
                        .toArray())) {
            Percentile library = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
            assertThat(Summary.of(sample).lower()).isCloseTo(library.evaluate(sample, 2.5), within(1e-9));
            assertThat(Summary.of(sample).upper()).isCloseTo(library.evaluate(sample, 97.5), within(1e-9));
        }
    }

    @Test
    void strategiesThatDifferOnlyByRoundingTie() {
        Draws draws = new Draws(
                new int[] {1}, Map.of(), new double[][] {{0.1 + 0.2}, {0.3}}, new double[][] {{1}, {1}}, Map.of());
        Acceptability found = Acceptability.of(draws, 0, 0);
        assertThat(found.probabilities()).containsExactly(0.5, 0.5);
        assertThat(found.evpi()).isZero();
    }

    @Test
    void tiesAreShared() {
        Project project = withParameters(
                "{'name': 'x', 'value': 1, 'distribution': 'normal(0, 1)'}",
                ", 'strategies': [{'name': 'a'}, {'name': 'b'}]");
        assertThat(Projects.psa(project, 10, 1).orElseThrow().at(100))
                .isEqualTo(new Acceptability(100, List.of(0.5, 0.5), 0, 0));
    }

    @Test
    void theFirstInvalidDrawStopsTheRunOrAllAreDropped() {
        Project project = Projects.workedCase("cohort-bad-draw");
        double[] drawn = Sampler.of(project).orElseThrow().draw(1, 2000)[0];
        int[] invalid =
                IntStream.range(0, drawn.length).filter(i -> drawn[i] < 0).toArray();
        assertThat(Projects.psa(project, 2000, 3).problems())
                .singleElement()
                .asString()
                .contains("draw " + (invalid[0] + 1) + ",", "p_death = -");
        Psa dropped = Projects.psa(project.withPsa(project.psa().withInvalidDraws(PsaSetup.InvalidDraws.DROP)), 2000, 3)
                .orElseThrow();
        assertThat(dropped.dropped()).isEqualTo(invalid.length);
        assertThat(dropped.draws().drawn("p_death"))
                .containsExactly(Arrays.stream(drawn).filter(p -> p >= 0).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"x + 0.05 * model_time", "x * state_time / 10 + 0.05 * model_time"})
    void aDrawThatOverflowsOnlyInTheLastCycleIsDropped(String probability) {
        Project project = Projects.cohort(
                "'settings': {'horizon': 10}, 'parameters': [{'name': 'x', 'value': 0.1, 'distribution': 'uniform(0, 0.51)'}], 'states': [{'name': 'a'}, {'name': 'b'}], 'transitions': [{'from': 'a', 'to': 'b', 'probability': '"
                        + probability + "'}], 'psa': {'invalid_draws': 'drop'}");
        long invalid = Arrays.stream(Sampler.of(project).orElseThrow().draw(1, 600)[0])
                .filter(x -> x > 0.5)
                .count();
        assertThat((long) Projects.psa(project, 600, 1).orElseThrow().dropped())
                .isEqualTo(invalid)
                .isPositive();
    }

    @Test
    void theHorizonKeepsItsBaseValue() {
        Checked<Psa> psa = Projects.psa(
                withParameters("{'name': 'x', 'value': 2, 'distribution': 'uniform(5, 6)'}", "")
                        .withSetting(Setting.HORIZON, "x"),
                20,
                1);
        assertThat(psa.orElseThrow().draws().cost(0))
                .containsExactly(
                        Arrays.stream(psa.orElseThrow().draws().drawn("x"))
                                .map(x -> 2 * x)
                                .toArray(),
                        within(1e-12));
        assertThat(psa.problems()).singleElement().asString().contains("keeps its base value");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gamma(sd = 0.1)",
                "normal(base, 0.1)",
                "uniform(0.99 * base, 1.01 * base)",
                "lognormal(meanlog = log(x), sdlog = 0.001)"
            })
    void aCentredDistributionFollowsAReplacedValue(String distribution) {
        Checked<Psa> psa =
                replaced(withParameters("{'name': 'x', 'value': 1, 'distribution': '" + distribution + "'}", ""), "50");
        assertThat(Summary.of(psa.orElseThrow().draws().cost(0)).mean()).isCloseTo(50, within(0.1));
        assertThat(psa.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ", 'distribution': 'normal(1, 0.1 * base)'}]",
                "}], 'psa': {'joint': [{'kind': 'dirichlet', 'parameters': ['x'], 'counts': [3]}]}",
                "}], 'tables': [{'name': 't', 'columns': ['x'], 'rows': [[7]]}], 'psa': {'joint': [{'kind': 'samples', 'table': 't'}]}"
            })
    void anyOtherIsSwitchedOffWithAWarning(String rest) {
        Checked<Psa> psa = replaced(
                Projects.cohort(
                        "'settings': {'horizon': 1}, 'states': [{'name': 's', 'values': {'cost': 'x'}}], 'parameters': [{'name': 'x', 'value': 1"
                                + rest),
                "50");
        assertThat(psa.orElseThrow().draws().cost(0)).containsOnly(50);
        assertThat(psa.problems()).anyMatch(problem -> problem.message().contains("switched off"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
    'distribution': 'gamma(2, 3)'} | | need their names
    'distribution': 'gama(sd = 1)'} | | Did you mean gamma?
    'distribution': 'normal(0, -1)'} | | sd is -1
    'distribution': 'normal(model_time, 1)'} | | changes with time
    'distribution': 'triangle(0, 2, 10)'} | | triangle(lower, upper, peak)
    'distribution': 'normal(0, 1)'}, {'name': 'y', 'value': 0} | , 'psa': {'correlations': [{'between': ['x', 'y'], 'rho': 0.5}]} | y has no distribution
    'unit': 'u'}, {'name': 'y', 'value': 0} | , 'psa': {'joint': [{'kind': 'multinormal', 'parameters': ['x', 'y'], 'covariance': [[1, 2], [2, 1]]}]} | more than their variances allow
    'unit': 'u'} | , 'psa': {'joint': [{'kind': 'dirichlet', 'parameters': ['x'], 'counts': [1, 2]}]} | 1 parameters but 2 counts
    'unit': 'u'} | , 'psa': {'draws': 10000001} | 10,000,000 draws
    """)
    void aMistakeIsNamed(String parameters, String more, String message) {
        assertThat(Projects.errors(withParameters("{'name': 'x', 'value': 1, " + parameters, more == null ? "" : more)))
                .singleElement()
                .asString()
                .contains(message);
    }
}
