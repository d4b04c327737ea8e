package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.testing.Invocation;
import tools.jackson.databind.JsonNode;

class AppraisalCommandsTest {
    private static final String HIP = "sample-projects/hip-replacement.sojourn";
    private static final String SICK_SICKER = "sample-projects/sick-sicker.sojourn";

    @Test
    void voiAndPsaGiveTheSameEvppi() {
        JsonNode voi = Invocation.of("voi", HIP, "--wtp", "2200", "--draws", "300", "--group", "b0,b_age", "--json")
                .json();
        JsonNode psa = Invocation.of("psa", HIP, "--wtp", "2200", "--draws", "300", "--evppi", "b0,b_age", "--json")
                .json()
                .at("/wtp/2200");
        assertThat(voi.at("/groups/b0,b_age/evppi").asDouble())
                .isPositive()
                .isEqualTo(psa.at("/evppi/b0,b_age").asDouble());
        assertThat(voi.get("evpi").asDouble()).isCloseTo(psa.get("evpi").asDouble(), within(1e-9));
        // 40,000 a year for 10 years at 6%: (1 - 1.06^-10) / 0.06 * 1.06
        assertThat(voi.at("/population/evpi").asDouble() / voi.get("evpi").asDouble())
                .isCloseTo(40_000 * 7.801692274, within(0.01));
    }

    @Test
    void aWrongNameIsTheProjectsFaultAndAMissingOneWrongUsage() {
        Invocation unknown = Invocation.of("psa", HIP, "--draws", "100", "--evppi", "b_agee");
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(unknown.err()).contains("Did you mean b_age?");
        assertThat(Invocation.of("psa", HIP, "--evppi", "b0,").status()).isEqualTo(2);
        assertThat(Invocation.of("voi", HIP, "--wtp", "-1").status()).isEqualTo(2);
        assertThat(Invocation.of("drivers", HIP, "--versus", "none").err())
                .contains("The strategies are standard, np1");
    }

    @Test
    void driversGivesOwnAndIncrementalShares() {
        JsonNode treat = Invocation.of("drivers", SICK_SICKER, "--json").json().at("/strategies/treat");
        // Care costs the same under both strategies.
        assertThat(treat.at("/own/c_S2/cost").asDouble()).isGreaterThan(0.02);
        assertThat(treat.at("/incremental/c_S2/cost").asDouble()).isLessThan(0.01);
    }

    @Test
    void checksListsEveryVerdict() {
        JsonNode json = Invocation.of("checks", HIP, "--json").json();
        assertThat(json.get("checks").size()).isEqualTo(12);
        assertThat(json.at("/checks/parameters_matter/where").asString()).isEqualTo("parameter b_male");
        assertThat(json.get("failed").asInt()).isEqualTo(1);
    }

    @Test
    void presentAnswersWithinTheAllowedRanges() {
        assertThat(Invocation.of("present", SICK_SICKER, "--set", "c_Trt=4000", "--json")
                        .json()
                        .get("best")
                        .asString())
                .isEqualTo("none");
        assertThat(Invocation.of("present", SICK_SICKER, "--set", "c_Trt=9000").err())
                .contains("runs from 0 to 4000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"oncology", "illness-death", "relapses", "four-state-rates", "screening"})
    void eachPrintsTextForOtherTypesOfModel(String sample) {
        UnaryOperator<String> text = command -> Invocation.of(
                        command, "sample-projects/" + sample + ".sojourn", "--draws", "50", "--patients", "40")
                .out();
        assertThat(text.apply("voi")).contains("EVPPI by parameter", "All (EVPI)");
        assertThat(text.apply("drivers")).contains("Extra net benefit", "Sum");
        assertThat(text.apply("checks")).containsPattern("People are conserved +Passed");
    }
}
