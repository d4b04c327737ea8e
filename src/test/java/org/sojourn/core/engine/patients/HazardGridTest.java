package org.sojourn.core.engine.patients;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.survival.Curve;
import org.sojourn.core.survival.Exponential;
import org.sojourn.core.survival.Gompertz;
import org.sojourn.core.survival.Mixture;
import org.sojourn.core.survival.Steps;
import org.sojourn.core.survival.Weibull;

class HazardGridTest {
    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void noEventBeforeTheEndIsEverCalledLate(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double horizon = random.nextBoolean() ? 6.4 : random.nextDouble(0.1, 80);
        // Tenths fall on the grid of the first horizon, give or take rounding.
        DoubleSupplier time =
                () -> random.nextBoolean() ? random.nextDouble(horizon) : Math.min(horizon, 0.1 * random.nextInt(65));
        for (Curve curve : List.of(
                new Weibull(random.nextDouble(0.3, 4), horizon / 2),
                new Gompertz(random.nextDouble(-0.2, 0.2), 0.05),
                Steps.fixedTime(time.getAsDouble()),
                new Mixture(List.of(Steps.fixedTime(time.getAsDouble()), new Exponential(0.1)), new double[] {1, 1}))) {
            HazardGrid grid = new HazardGrid(curve, horizon);
            for (int i = 0; i < 50; i++) {
                double one = time.getAsDouble();
                double other = time.getAsDouble();
                double from = Math.min(one, other);
                double to = Math.max(one, other);
                assertThat(curve.hazardBetween(from, to) > grid.mostBetween(from, to) + 1e-12)
                        .as("%s from %s to %s", curve, from, to)
                        .isFalse();
            }
        }
    }

    @Test
    void theBoundIsAtMostTwoStepsTooWide() {
        assertThat(new HazardGrid(new Exponential(1), 64).mostBetween(2.5, 7.5)).isEqualTo(8 - 2);
    }
}
