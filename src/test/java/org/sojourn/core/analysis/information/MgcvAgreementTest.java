package org.sojourn.core.analysis.information;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;

/** Against mgcv's regressions on the very same draws; mgcv.R beside mgcv.csv says how they were made. */
class MgcvAgreementTest {
    private static final Psa HIP = Projects.psa(
                    Samples.named("hip-replacement").open().orElseThrow(), 5000, 2)
            .orElseThrow();

    @ParameterizedTest
    @CsvFileSource(resources = "mgcv.csv", delimiter = ';', numLinesToSkip = 2)
    void evppiAndShareOfVarianceAgree(double wtp, String parameters, double evpi, double evppi, double share) {
        assertThat(HIP.at(wtp).evpi()).as("the draws are those that mgcv saw").isCloseTo(evpi, within(1e-6));
        List<String> names = List.of(parameters.split(",", -1));
        Estimate found = new Evppi(HIP.draws(), names, Progress.NONE).at(wtp);
        // Of five parameters, mgcv was given only the interactions of pairs.
        assertThat(found.value()).isCloseTo(evppi, within((names.size() < 5 ? 0.01 : 0.05) * evpi));
        if (names.size() == 1) {
            assertThat(Drivers.run(HIP, 1, 0, wtp, Work.ONE_THREAD)
                            .orElseThrow()
                            .drivers())
                    .filteredOn(driver -> driver.topic().name().equals(parameters))
                    .singleElement()
                    .satisfies(driver -> assertThat(driver.share(Drivers.Measure.NET_BENEFIT))
                            .isCloseTo(share, within(0.002)));
        }
    }
}
