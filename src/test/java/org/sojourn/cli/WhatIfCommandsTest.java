package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.testing.Invocation;
import tools.jackson.databind.JsonNode;

class WhatIfCommandsTest {
    private static Invocation run(String command, String sample, String... options) {
        return Invocation.of(
                Stream.concat(Stream.of(command, "sample-projects/" + sample + ".sojourn"), Stream.of(options))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({
        "one-way, oncology, New drug is best while “Cost of the new drug” is below",
        "two-way, hiv, Share of the map",
        "thresholds, hip-replacement, None in range",
        "scenarios, sick-sicker, Ten years only",
        "subgroups, hip-subgroups, Choosing for each group adds",
        "budget, hiv, Budget impact: Drug costs",
        "calibrate, sick-sicker, 8 of 8 starts"
    })
    void eachPrintsTextOrJson(String command, String sample, String words) {
        Invocation text = run(command, sample);
        assertThat(text.status()).isZero();
        assertThat(text.out()).contains(words);
        assertThat(run(command, sample, "--json").json().propertyNames())
                .contains("problems", "seconds")
                .hasSizeGreaterThan(2);
    }

    @Test
    void atAThresholdTheIcerIsTheWillingnessToPay() {
        JsonNode found = run("thresholds", "oncology", "--vary", "c_new=0:2*base", "--json")
                .json()
                .at("/ranges/0");
        assertThat(found.get("to").asDouble()).isEqualTo(54000);
        JsonNode there = run("run", "oncology", "--set", "c_new=" + found.at("/thresholds/0/value"), "--json")
                .json();
        assertThat(there.at("/strategies/new/icer").asDouble()).isCloseTo(50000, within(1e-6));
    }

    @Test
    void aScenarioIsWhatRunGivesForIt() {
        assertThat(run("scenarios", "sick-sicker", "--json")
                        .json()
                        .at("/scenarios/short/strategies/treat/icer")
                        .asDouble())
                .isPositive()
                .isEqualTo(run("run", "sick-sicker", "--scenario", "short", "--json")
                        .json()
                        .at("/strategies/treat/icer")
                        .asDouble());
    }

    @Test
    void aBudgetFollowsSet() {
        // In year 1 the 6,000 people have 20 points more on the combination, and 1,734 - 17 × 0.509 in 1,734 live to be
        // counted.
        double dearer = run("budget", "hiv", "--set", "c_lami=2186.5", "--json")
                .json()
                .at("/years/0/impact")
                .asDouble();
        assertThat(dearer
                        - run("budget", "hiv", "--json")
                                .json()
                                .at("/years/0/impact")
                                .asDouble())
                .isCloseTo(1200 * 100 * (1 - 0.509 * 17 / 1734), within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "budget, The budget has no years",
        "calibrate, There is nothing to fit",
        "subgroups, The project has no population"
    })
    void aMissingSetUpIsTheFilesFault(String command, String message) {
        Invocation result = run(command, "stent");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"two-way, --vary, rr", "one-way, --vary, rr=1", "thresholds, --points, 1"})
    void optionsThatMakeNoSenseAreWrongUsage(String command, String option, String value) {
        assertThat(run(command, "hiv", option, value).status()).isEqualTo(2);
    }
}
