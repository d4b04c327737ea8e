package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.testing.Invocation;
import org.sojourn.testing.Projects;

/** The expected figures are heemod 1.1.0's for the hip-replacement model. */
class CommandsTest {
    private static final String HIP = Projects.caseFile("cohort-hip").toString();

    @Test
    void peopleGetAlignedTables() {
        Invocation run = Invocation.of("run", HIP);
        List<String> table = run.out().lines().skip(3).limit(3).toList();
        assertThat(table.get(2)).contains("np1", "£610", "14.70", "£2,199");
        assertThat(table).extracting(String::length).containsOnly(table.get(0).length());
        assertThat(Invocation.of("dsa", HIP).out()).contains("age0", "£620");
        assertThat(Invocation.of("psa", HIP, "--draws", "50").out()).contains("50 draws", "EVPI");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rnu",
                "run",
                "run FILE --threads 0",
                "run FILE --set age0",
                "run FILE --nothing",
                "psa FILE --wtp much",
                "psa FILE --draws 0",
                "psa FILE --range 1-5",
                "psa FILE --range 5-1 --out x",
                "merge"
            })
    void wrongUsageIsStatusTwoWithoutAStackTrace(String line) {
        Invocation wrong = Invocation.of(line.replace("FILE", HIP).split(" ", -1));
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).isNotBlank().doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({
        "run nowhere.sojourn, nowhere.sojourn",
        "run FILE --set age=1, Did you mean age0?",
        "run FILE --scenario x, no scenario x",
        "psa FILE --draws 10000001, limit"
    })
    void aFaultyInputIsStatusOneWithItsProblemsAsJson(String line, String message) {
        Invocation faulty = Invocation.of((line.replace("FILE", HIP) + " --json").split(" ", -1));
        assertThat(faulty.status()).isEqualTo(1);
        assertThat(faulty.json().get("problems").get(0).toString()).contains(message);
        assertThat(faulty.json().get("seconds").isNumber()).isTrue();
    }

    @Test
    void rangesMergeToTheWholePsa(@TempDir Path folder) {
        String first = folder.resolve("a").toString();
        String second = folder.resolve("b").toString();
        assertThat(Invocation.of("psa", HIP, "--range", "1-400", "--out", first).status())
                .isZero();
        assertThat(Invocation.of("merge", first).err()).contains("gap", "401-1000");
        assertThat(Invocation.of("psa", HIP, "--range", "401-1000", "--out", second)
                        .status())
                .isZero();
        assertThat(Invocation.of("merge", second, first, "--json").json().get("strategies"))
                .isEqualTo(Invocation.of("psa", HIP, "--json").json().get("strategies"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "psa FILE --csv FILE",
                "psa FILE --out FILE",
                "merge FILE --csv FILE",
                "merge FILE --out FILE",
                "export FILE --to r --out FILE",
                "import FILE --into FILE --out FILE"
            })
    void noCommandWritesOverWhatItReads(String line, @TempDir Path folder) throws IOException {
        Path file = Files.copy(Path.of(HIP), folder.resolve("hip.sojourn"));
        Invocation refused = Invocation.of(Stream.of(line.split(" ", -1))
                .map(word -> word.equals("FILE") ? file.toString() : word)
                .toArray(String[]::new));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("would write over");
        assertThat(file).hasSameBinaryContentAs(Path.of(HIP));
    }

    @Test
    void theDrawsGoToCsv(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("draws.csv");
        Invocation psa = Invocation.of(
                "psa", HIP, "--draws", "3", "--csv", file.toString(), "--wtp", "2e4", "--repeat", "2", "--json");
        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(4);
        assertThat(lines.get(0))
                .startsWith("draw,p_op_primary,")
                .endsWith(",cost_standard,effect_standard,cost_np1,effect_np1");
        assertThat(lines.get(3)).startsWith("3,");
        assertThat(psa.json().get("wtp").has("2e4")).isTrue();
    }
}
