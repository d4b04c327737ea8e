package org.sojourn.core.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected values are R 4.2's mean, var, cov, sd, solve and qchisq. */
class ScatterTest {
    private static final double[] EFFECTS = {1, 2, 4, 3, 7, 5};
    private static final double[] COSTS = {10, 30, 20, 50, 80, 40};

    @Test
    void runningMomentsAreThoseOfTheDrawsSoFar() {
        List<Scatter> running = Scatter.running(EFFECTS, COSTS, new int[] {3, 6});
        assertThat(running.get(0).effectVariance()).isCloseTo(2.33333333333, within(1e-9));
        assertThat(running.get(0).covariance()).isCloseTo(5, within(1e-9));
        Scatter all = running.get(1);
        assertThat(all.costVariance()).isCloseTo(616.66666666667, within(1e-9));
        assertThat(all.netBenefit(15)).isCloseTo(15 * 3.66666666667 - 38.33333333333, within(1e-9));
        assertThat(all.netBenefitError(15, count -> count)).isCloseTo(7.81735959971, within(1e-9));
    }

    @Test
    void theEllipseLiesAtTheChiSquaredDistance() {
        double[][] outline =
                Scatter.running(EFFECTS, COSTS, new int[] {6}).get(0).ellipse(16);
        for (int i = 0; i <= 16; i++) {
            double e = outline[0][i] - 3.66666666667;
            double c = outline[1][i] - 38.33333333333;
            assertThat(0.6166666666667 * e * e - 2 * 0.04333333333333 * e * c + 0.00466666666667 * c * c)
                    .isCloseTo(5.99146454711, within(1e-8));
        }
    }

    @Test
    void aCloudWithNoWidthHasALineForItsEllipse() {
        double[][] outline =
                Scatter.running(new double[6], COSTS, new int[] {6}).get(0).ellipse(4);
        assertThat(outline[0]).containsOnly(0);
        assertThat(outline[1][1]).isCloseTo(38.33333333333 + Math.sqrt(5.99146454711 * 616.66666666667), within(1e-8));
    }
}
