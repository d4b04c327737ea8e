package org.sojourn.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TruncatedNormalTest {
    /** From R: dnorm(a) / pnorm(-a) for the mean, and -qnorm(pnorm(-a) / 2) for the median. */
    @ParameterizedTest
    @CsvSource({
        "9, Infinity, 9.108523105, 9.075787065",
        "-Infinity, -9, -9.108523105, -9.075787065",
        "30, 31, 30.033259667, 30.023070468",
        "-31, -30, -30.033259667, -30.023070468"
    })
    void aFarTailIsDrawnFrom(double min, double max, double mean, double median) {
        Distribution tail = Distributions.truncatedNormal(0, 1, min, max);
        DoubleSummaryStatistics draws = DoubleStream.generate(tail.sampler(new RandomStream(1, "x")))
                .limit(4000)
                .summaryStatistics();
        assertThat(draws.getAverage()).isCloseTo(mean, within(0.01));
        assertThat(tail.mean()).isCloseTo(mean, within(1e-7));
        assertThat(tail.quantile(0.5)).isCloseTo(median, within(1e-7));
        assertThat(new double[] {min, tail.quantile(1e-9), tail.quantile(0.9), tail.quantile(1 - 1e-9), max})
                .isSorted();
    }
}
