package org.sojourn.core.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every curve, whatever its kind. */
class EveryCurveTest {
    private static final Map<String, Curve> CURVES = Examples.all();

    static Stream<Named<Curve>> curves() {
        return CURVES.entrySet().stream().map(entry -> Named.of(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void startsWithEveryone(Curve curve) {
        assertThat(curve.survival(0)).isEqualTo(1);
        assertThat(curve.survival(-1)).isEqualTo(1);
        assertThat(curve.timeAt(0)).isZero();
    }

    @ParameterizedTest
    @MethodSource("curves")
    void neverRisesAndIsNeverNaN(Curve curve) {
        double before = 0;
        for (double t = 1e-200; t < 1e200; t *= t > 1e-3 && t < 1e3 ? 1.03 : 30) {
            double hazard = curve.cumulativeHazard(t);
            assertThat(hazard).as("at %s", t).isNotNaN().isGreaterThanOrEqualTo(before * (1 - 1e-10));
            assertThat(curve.hazardBetween(t, 2 * t))
                    .as("from %s", t)
                    .isNotNaN()
                    .isNotNegative();
            before = hazard;
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void timeAtIsTheFirstTimeThatReachesAHazard(Curve curve) {
        for (double target = 1e-7; target < 3000; target *= 1.9) {
            double t = curve.timeAt(target);
            if (t == Double.POSITIVE_INFINITY) {
                assertThat(curve.cumulativeHazard(1e100)).isLessThan(target);
            } else {
                assertThat(curve.cumulativeHazard(t * (1 + 1e-8))).isGreaterThanOrEqualTo(target);
                assertThat(curve.cumulativeHazard(t * (1 - 1e-8))).isLessThan(target);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("curves")
    void cycleProbabilitiesMultiplyUpToSurvival(Curve curve) {
        double left = 1;
        for (int cycle = 1; cycle <= 40; cycle++) {
            left *= Math.exp(-curve.hazardBetween((cycle - 1) * 0.5, cycle * 0.5));
            assertThat(left).isCloseTo(curve.survival(cycle * 0.5), within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "reference.csv", numLinesToSkip = 1)
    void agreesWithR(String name, String quantity, double time, double expected) {
        Curve curve = Objects.requireNonNull(CURVES.get(name));
        double actual = quantity.equals("rmst") ? Summaries.rmst(curve, time) : curve.cumulativeHazard(time);
        assertThat(actual).isCloseTo(expected, within(1e-9 * expected + 1e-25));
    }
}
