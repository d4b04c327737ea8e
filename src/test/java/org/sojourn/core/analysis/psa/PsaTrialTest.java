package org.sojourn.core.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** The trial warns where the PSA itself stops, and only there. */
class PsaTrialTest {
    private static final Duration AMPLE = Duration.ofDays(1);

    private static Project model(String type, String value, String distribution, String psa) {
        return Projects.of(
                type,
                "'settings': {'horizon': 2, 'patients': 100}, 'psa': {" + psa
                        + "}, 'parameters': [{'name': 'p', 'value': " + value + ", 'distribution': '" + distribution
                        + "'}], 'states': [{'name': 'a'}, {'name': 'b'}], 'transitions': [{'from': 'a', 'to': 'b', 'probability': 'p'}]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
 cohort | normal(sd = 0.04) | 'draws': 1000 | true
 microsimulation | normal(sd = 0.04) | 'draws': 1000 | true
 cohort | beta(sd = 0.04) | 'draws': 1000 | false
 cohort | normal(sd = 0.04) | 'invalid_draws': 'drop' | false
 cohort | uniform(2, 3) | 'invalid_draws': 'drop' | true
 """)
    void agreesWithThePsa(String type, String distribution, String psa, boolean stops) {
        Project project = model(type, "0.1", distribution, psa);
        assertThat(Projects.psa(project, 1000, 1).failed()).isEqualTo(stops);
        assertThat(PsaTrial.of(project, AMPLE, Work.ONE_THREAD).isPresent()).isEqualTo(stops);
    }

    @Test
    void withNoTimeForAllDrawsTheExtremesAreTried() {
        assertThat(PsaTrial.of(model("cohort", "0.1", "normal(sd = 0.04)", ""), Duration.ZERO, AMPLE, Work.ONE_THREAD)
                        .orElseThrow()
                        .message())
                .contains("The PSA cannot run", "p = -0.0");
    }

    @Test
    void aBrokenBaseCaseIsNotToldTwice() {
        assertThat(PsaTrial.of(model("cohort", "2", "normal(sd = 0.04)", ""), AMPLE, Work.ONE_THREAD))
                .isEmpty();
    }
}
