package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.testing.Invocation;
import org.sojourn.testing.Projects;

class CheckCommandTest {
    @Test
    void aMisspeltKeyHidesNoOtherMistakeAndIsNotEchoed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("two.sojourn"),
                """
                {"format": 1, "type": "cohort", "settings": {"horizn": 1}, "strategies": [{"name": "only"}],
                 "outcomes": [{"name": "qaly", "role": "effect"}], "states": [{"name": "a", "values": {"qaly": "utility"}}]}""");
        Invocation check = Invocation.of("check", file.toString(), "--json");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.json().path("problems").findValuesAsString("message"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("Unknown key horizn"),
                        second -> assertThat(second).contains("Nothing is named utility"));
    }

    @Test
    void aDrawThatWouldStopThePsaIsAWarning(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("wide.sojourn"),
                Files.readString(Projects.caseFile("fault-equal-efficacy"))
                        .replace("lognormal(sd = 0.1)", "normal(sd = 1)"));
        assertThat(Invocation.of("psa", file.toString()).status()).isEqualTo(1);
        Invocation check = Invocation.of("check", file.toString());
        assertThat(check.status()).isZero();
        assertThat(check.err()).contains("The PSA cannot run");
    }
}
