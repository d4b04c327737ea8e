package org.sojourn.core.survival;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.sojourn.core.survival.Examples.list;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.problem.InvalidInput;

/** Expected values are textbook formulas. */
class CurveEdgesTest {
    @Test
    void meansMediansAndHazards() {
        assertThat(Summaries.mean(new Gamma(2.5, 0.6))).isCloseTo(2.5 / 0.6, within(1e-9));
        assertThat(Summaries.mean(new LogNormal(1, 2))).isCloseTo(Math.exp(3), within(1e-7));
        assertThat(Summaries.mean(new Exponential(1e6))).isCloseTo(1e-6, within(1e-15));
        double angle = Math.PI / 1.05;
        assertThat(Summaries.mean(new LogLogistic(1.05, 4))).isCloseTo(4 * angle / Math.sin(angle), within(1e-6));
        assertThat(Summaries.mean(new LogLogistic(1, 4))).isInfinite();
        assertThat(Summaries.mean(new Gompertz(-0.2, 0.1))).isInfinite();
        assertThat(Summaries.median(new Gompertz(-0.2, 0.1))).isInfinite();
        assertThat(Summaries.median(new LogLogistic(2, 4))).isCloseTo(4, within(1e-12));
        assertThat(Summaries.hazard(new Gompertz(0.1, 0.05), 7)).isCloseTo(0.05 * Math.exp(0.7), within(1e-9));
        assertThat(Summaries.rmst(Steps.ofTable("t", list(1, 2), list(0.9, 0.5)), 3))
                .isCloseTo(2.4, within(1e-12));
    }

    @Test
    void aStepAtTheEndOfACycleFallsInThatCycle() {
        for (int month = 1; month <= 600; month++) {
            Curve curve = Accelerated.inYears(Steps.fixedTime(month), TimeUnit.MONTHS);
            assertThat(curve.survival(month * (1.0 / 12))).isZero();
            assertThat(Steps.fixedTime(month / 12.0).survival(month * (1.0 / 12)))
                    .isZero();
        }
    }

    @Test
    void whereNobodyIsLeftTheEventIsCertain() {
        assertThat(Steps.fixedTime(2).hazardBetween(5, 6)).isInfinite();
        assertThat(Steps.fixedTime(0).hazardBetween(0, 1)).isInfinite();
        assertThat(new Joined(Steps.fixedTime(2), new Exponential(0.1), 3).hazardBetween(5, 6))
                .isInfinite();
    }

    @Test
    void anEstimateRefusesWhatItHasNotSeen() {
        Curve estimate = Steps.estimate("km", list(1, 2), list(0.8, 0.6), 4);
        assertThat(estimate.survival(4)).isCloseTo(0.6, within(1e-15));
        refused(() -> estimate.survival(4.5), "km ends at 4 years", "4.5");
        refused(() -> estimate.timeAt(2), "km ends at 4 years");
        refused(() -> new Joined(estimate, new Exponential(1), 5).survival(6), "km ends at 4 years");
        assertThat(new AddedHazards(estimate, new Exponential(0.1)).timeAt(0.8))
                .isCloseTo(10 * (0.8 + Math.log(0.6)), within(1e-9));
    }

    @Test
    void badArgumentsAreNamedWithTheirNumbers() {
        refused(() -> new Weibull(-1.5, 2), "shape of weibull", "-1.5");
        refused(() -> new Exponential(Double.NaN), "rate", "not a number");
        refused(() -> Steps.ofTable("t", list(1, 2, 3), list(0.9, 0.5, 0.6)), "rises", "row 3 of t");
        refused(() -> PiecewiseExponential.of(list(1, 2), list(1, 1)), "first must be 0");
        refused(() -> new LifeTable("uk", list(50, 50), list(0.1, 0.2)), "two rows for age 50");
        refused(() -> new LifeTable("uk", list(50), list(0.1)).from(40), "starts at age 50", "40");
        refused(() -> new FractionalPolynomial(list(0, 1), list(-1)), "first instant");
        refused(() -> Spline.strict(list(-2, 1.2, 0.3), list(-1, 0.8, 2.2), Spline.Scale.HAZARD), "rises from time");
        refused(() -> new Mixture(List.of(new Exponential(1)), 0), "sum of the weights");
    }

    private static void refused(ThrowingCallable call, String... words) {
        assertThatExceptionOfType(InvalidInput.class).isThrownBy(call).withMessageContainingAll(words);
    }
}
