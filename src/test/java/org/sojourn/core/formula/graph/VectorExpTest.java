package org.sojourn.core.formula.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are those of {@link StrictMath}, which is fdlibm. */
class VectorExpTest {
    private static final double[] EDGES = {
        0,
        -0.0,
        Double.MIN_VALUE,
        1e-300,
        0.34657,
        0.34658,
        36.7,
        37.5,
        699.99,
        700,
        709.7,
        710,
        745,
        746,
        1e300,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    private static double[] arguments() {
        SplittableRandom random = new SplittableRandom(1);
        return DoubleStream.concat(
                        Arrays.stream(EDGES), random.doubles(50_000, -18, 2.9).map(power -> Math.pow(10, power)))
                .flatMap(x -> DoubleStream.of(x, -x))
                .toArray();
    }

    @Test
    void expIsRightButForTheLastBit() {
        double[] x = arguments();
        double[] found = new double[x.length];
        VectorExp.exp(found, x);
        assertThat(IntStream.range(0, x.length)
                        .filter(i -> !near(found[i], StrictMath.exp(x[i]), 1))
                        .mapToObj(i -> x[i]))
                .isEmpty();
    }

    @Test
    void probabilitiesKeepTheirDigitsHoweverSmallAndNeverPassOne() {
        double[] hazard = arguments();
        double[] found = new double[hazard.length];
        assertThat(VectorExp.probability(found, hazard)).isFalse();
        assertThat(IntStream.range(0, hazard.length)
                        .filter(i -> found[i] > 1 || !near(found[i], -StrictMath.expm1(-hazard[i]), 2))
                        .mapToObj(i -> hazard[i]))
                .isEmpty();
    }

    private static boolean near(double found, double expected, int ulps) {
        return Double.isFinite(expected)
                ? Math.abs(found - expected) <= ulps * Math.ulp(expected)
                : Double.compare(found, expected) == 0;
    }
}
