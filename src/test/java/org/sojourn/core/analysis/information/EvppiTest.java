package org.sojourn.core.analysis.information;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.core.analysis.information.Gambles.HALF_NORMAL;
import static org.sojourn.core.analysis.information.Gambles.draw;
import static org.sojourn.core.analysis.information.Gambles.evppi;
import static org.sojourn.core.analysis.information.Gambles.gaining;
import static org.sojourn.core.analysis.information.Gambles.names;
import static org.sojourn.core.analysis.information.Gambles.normals;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Summary;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;

/** Against closed forms. Where the expected gain given what is learnt is g, with mean 0, the EVPPI is E max(g, 0). */
class EvppiTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            # gain; learnt; drawn; EVPPI
            x1 + x2;                      1;  2; 0.398942
            x1 * x2 + x3;                 1;  3; 0
            # E|x| = sqrt(2 / pi), so a product of n normals is worth (2 / pi)^(n / 2) / 2
            x1 * x2 + x3;                 2;  3; 0.318310
            x1 * x2 * x3 + x5;            4;  5; 0.253975
            x1 * x2 * x3 + x8;            7;  8; 0.253975
            x7 * x19 + x21;              20; 21; 0.318310
            # E max(x^2 - 1, 0) = 2 dnorm(1)
            x1^2 - 1 + x2;                1;  2; 0.483941
            x9^2 - 1 + x13;              12; 13; 0.483941
            # sqrt(6) dnorm(0)
            x1+x2+x3+x4+x5+x6 + 2 * x31; 30; 31; 0.977205
            """)
    void findsCurvesAndInteractionsAmongFewParametersOrMany(String gain, int learnt, int drawn, double expected) {
        Estimate found = evppi(draw(gaining(gain, normals(drawn)), 8000), names(learnt));
        assertThat(found.value()).isCloseTo(expected, within(0.02 + 0.03 * expected));
    }

    @Test
    void aDiscreteParameterMayActInAnyPattern() {
        // The values 0, 1/2 and 1 have probabilities 1/4, 1/2 and 1/4.
        Psa psa = draw(
                gaining(
                        "ifelse(k == 0.5, 1, -1) + x",
                        "k: binomial(0.5, 2)",
                        "x: normal(0, 1)",
                        "coin: binomial(0.5, 1)",
                        "count: poisson(9)"),
                8000);
        assertThat(evppi(psa, List.of("k")).value()).isCloseTo(0.5, within(0.03));
        assertThat(evppi(psa, List.of("k", "coin", "count")).value()).isCloseTo(0.5, within(0.03));
    }

    @Test
    void aConstantIsWorthNothingAndAddsNothingToAGroup() {
        Psa psa = draw(gaining("x + fixed", "x: normal(0, 1)", "fixed: normal(0, 0)"), 500);
        assertThat(evppi(psa, List.of("fixed")).value()).isZero();
        assertThat(evppi(psa, List.of("fixed", "x"))).isEqualTo(evppi(psa, List.of("x")));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void sharesThatAddUpToOneCanAllBeLearnt(int shares) {
        Project project = gaining(
                "x1 - 1 / " + shares + " + noise",
                Edits.added(names(shares), "noise: normal(0, 0.1)").toArray(String[]::new));
        Joint flat = new Joint.Dirichlet(names(shares), Collections.nCopies(shares, Formula.of(1)));
        Psa psa = draw(project.withPsa(project.psa().withJoint(List.of(flat))), 8000);
        // One share is beta(1, n - 1), whose mean excess over 1 / n is (1 - 1 / n)^n / n.
        assertThat(evppi(psa, names(shares)).value())
                .isCloseTo(Math.pow(1 - 1.0 / shares, shares) / shares, within(0.005));
    }

    @Test
    void aVerySkewedParameterIsFollowedAmongItsSmallValues() {
        Psa psa = draw(
                gaining(
                        "log(skewed) / 2 + x",
                        "skewed: lognormal(meanlog = 0, sdlog = 2)",
                        "x: normal(0, 1)",
                        "spike: gamma(shape = 0.02, rate = 1)"),
                8000);
        assertThat(evppi(psa, List.of("skewed")).value()).isCloseTo(HALF_NORMAL, within(0.025));
        assertThat(evppi(psa, List.of("skewed", "spike")).value()).isCloseTo(HALF_NORMAL, within(0.025));
    }

    @Test
    void choosesAmongThreeStrategies() {
        Project two = gaining("x1 + x2", normals(3));
        Project three = two.withStrategies(Edits.added(
                two.strategies(), Strategy.named("third").withStartValues(Map.of("cost", Formula.of("x1 + x3")))));
        // The best of 0, x1 and -x1 is |x1|. All three tie on average, so the best sample mean is about 0.015 too high.
        assertThat(evppi(draw(three, 8000), names(1)).value()).isCloseTo(2 * HALF_NORMAL, within(0.05));
    }

    @Test
    void theStandardErrorIsTheSpreadOverSeeds() {
        Project project = gaining("0.3 + x1 + 2 * x2 * abs(x1)", normals(2));
        List<Estimate> estimates = LongStream.rangeClosed(1, 100)
                .mapToObj(seed -> evppi(draw(project.withPsa(project.psa().withSeed(seed)), 1000), names(1)))
                .toList();
        Summary values =
                Summary.of(estimates.stream().mapToDouble(Estimate::value).toArray());
        // dnorm(0.3) - 0.3 pnorm(-0.3)
        assertThat(values.mean()).isCloseTo(0.266761, within(0.015));
        assertThat(estimates.stream().mapToDouble(Estimate::error).average().orElseThrow() / values.sd())
                .isBetween(0.8, 1.25);
    }

    @Test
    void usesTheFirstDrawsOfAHugeRun() {
        Project project = gaining("x1 + x2", normals(2));
        assertThat(evppi(draw(project, Evppi.MOST_DRAWS + 500), names(1)))
                .isEqualTo(evppi(draw(project, Evppi.MOST_DRAWS), names(1)));
    }
}
