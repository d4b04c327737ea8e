package org.sojourn.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Expected values follow from the definitions of dominance and of net benefit. */
class IncrementalTest {
    @Test
    void aStrategyOnTheLineStaysOnTheFrontierDespiteRounding() {
        assertThat(Incremental.of(new double[] {0.1, 0.2, 0.3}, new double[] {0.7, 0.8, 0.9})
                        .frontier())
                .containsExactly(0, 1, 2);
    }

    @Test
    void effectsThatDifferOnlyByRoundingGiveNoAstronomicalIcer() {
        assertThat(Incremental.of(new double[] {1, 2}, new double[] {0.3, 0.1 + 0.2})
                        .of(1)
                        .status())
                .isEqualTo(Incremental.Status.DOMINATED);
    }

    @Test
    void roundingNeverMakesADominatedStrategyTheBest() {
        Incremental twins = Incremental.of(new double[] {0.1 + 0.2, 0.3}, new double[] {0, 0});
        assertThat(twins.of(1).status()).isEqualTo(Incremental.Status.DOMINATED);
        assertThat(twins.best(20000)).isZero();
        assertThat(Incremental.of(new double[] {0.3000001, 0.3}, new double[] {0, 0})
                        .best(20000))
                .isOne();
    }

    @Test
    void netHealthBenefitIsInUnitsOfEffect() {
        assertThat(Incremental.of(new double[] {5000}, new double[] {2}).of(0).netHealthBenefit(20000))
                .isEqualTo(1.75);
    }

    @Property(tries = 300, seed = "8")
    void theFrontierHoldsJustTheStrategiesThatAreBestAtSomePrice(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Incremental incremental =
                Incremental.of(random.doubles(7).toArray(), random.doubles(7).toArray());
        List<Double> icers = incremental.frontier().stream()
                .skip(1)
                .map(i -> incremental.of(i).step().orElseThrow().icer())
                .toList();
        assertThat(icers).isSorted().allMatch(icer -> icer > 0);
        assertThat(Stream.concat(Stream.of(0.0), icers.stream())
                        .map(icer -> incremental.best(icer * (1 + 1e-9)))
                        .toList())
                .isEqualTo(incremental.frontier());
        assertThat(incremental.frontier()).contains(incremental.best(1e12), incremental.best(random.nextDouble(5)));
    }

    @Test
    void twinsThatAnotherBeatsAreBothDominated() {
        Incremental three = Incremental.of(new double[] {5, 5, 1}, new double[] {0.3, 0.1 + 0.2, 1});
        assertThat(IntStream.range(0, 3).mapToObj(three::standing))
                .containsExactly(
                        Incremental.Standing.DOMINATED, Incremental.Standing.DOMINATED, Incremental.Standing.DOMINANT);
    }

    @Test
    void strategiesAreNeverBothEquallyGoodAndDominant() {
        assertThat(Incremental.of(new double[] {5, 5}, new double[] {1, 2})
                        .point()
                        .leaders(0))
                .containsExactly(1);
        assertThat(Incremental.of(new double[] {0.1 + 0.2 - 0.3, 0}, new double[] {1, 1})
                        .point()
                        .leaders(100))
                .containsExactly(0, 1);
        assertThat(Incremental.of(new double[] {0, 30}, new double[] {0, 0.1 + 0.2})
                        .point()
                        .leaders(100))
                .containsExactly(0, 1);
    }
}
