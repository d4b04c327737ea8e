package org.sojourn.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.InputFile;

class ProjectFilesTest {
    private static final String HEAD = "{\"format\": 1, \"type\": \"cohort\",\n";

    @TempDir
    Path folder;

    @Test
    void anyProjectReopensEqualAndSavesToTheSameText() {
        for (int seed = 0; seed < 300; seed++) {
            Project project = new RandomProjects(seed).next();
            String json = ProjectFiles.toJson(project);
            Project reopened = ProjectFiles.parse(
                            new String(json.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8), "random")
                    .orElseThrow();
            assertThat(reopened).as("seed %d", seed).isEqualTo(project);
            assertThat(ProjectFiles.toJson(reopened)).isEqualTo(json);
        }
    }

    @Test
    void damagedTextIsAProblemAndNeverAnException() {
        Random random = new Random(1);
        String json = fixture();
        for (int cut = 0; cut < json.length() - 2; cut += 7) {
            assertThat(ProjectFiles.parse(json.substring(0, cut), "cut").failed())
                    .isTrue();
            StringBuilder damaged = new StringBuilder(json);
            damaged.setCharAt(cut, "{}[]\",:x0-\\".charAt(random.nextInt(11)));
            assertThat(ProjectFiles.parse(damaged.toString(), "damaged")
                            .problems()
                            .toString())
                    .doesNotContain("jackson", "Feature");
        }
    }

    @Test
    void halfAnEmojiDoesNotStopASave() {
        Project project = Project.empty(ModelType.TREE).withTree(Map.of("a\ud83d", TreeNode.named("n")));
        assertThat(ProjectFiles.parse(ProjectFiles.toJson(project), "a")
                        .orElseThrow()
                        .tree())
                .containsOnlyKeys("a\uFFFD");
    }

    @Test
    void theFirstFormatStillOpens() {
        Project project = ProjectFiles.parse(fixture(), "format-1").orElseThrow();
        assertThat(project.settings().cycleLength().text()).isEqualTo("1/12");
        assertThat(project.parameters().get(0).value().text()).isEqualTo("0.50");
        assertThat(project.states().get(0).position()).isEqualTo(new Position(100, 80.5));
        assertThat(project.transitions())
                .extracting(Transition::kind)
                .containsExactly(
                        Transition.Kind.PROBABILITY,
                        Transition.Kind.LOG_ODDS,
                        Transition.Kind.RATE,
                        Transition.Kind.TIME);
        assertThat(project.fits().get(0).method())
                .isEqualTo(new FitMethod.Survival("t", "died", "from", TimeUnit.MONTHS, "spline", 2, "odds"));
        assertThat(project.tables().get(0).columns().get(1).isEmpty(1)).isTrue();
        assertThat(project.extensions()).isEqualTo("{\"other\":   [1.10, null]}");
        assertThat(ProjectFiles.toJson(project))
                .isEqualTo(fixture().replace("\"format\": 1", "\"format\": " + ProjectFiles.FORMAT));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void encodingsAndLineEndsOpenAlike(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + fixture().replace("\n", "\r\n");
        Path file = Files.write(folder.resolve("a.sojourn"), text.getBytes(Charset.forName(encoding)));
        assertThat(ProjectFiles.read(file)).isEqualTo(ProjectFiles.parse(fixture(), "a"));
    }

    @Test
    void anotherCodePageIsNotGarbledInSilence() throws IOException {
        Path file = Files.write(
                folder.resolve("a.sojourn"),
                (HEAD + "\"title\": \"Модель\"}").getBytes(Charset.forName("windows-1251")));
        assertThat(ProjectFiles.read(file).problems().toString()).contains("Windows-1252", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            "title": "a" "description": ""}                      | line 2, column 14
            "title": "a",}                                       | no comma may follow
            "title": "a", "title": "b"}                          | title is given twice
            "title": "a"} {}                                     | more text after
            "settings": {"horizn": 1}}                           | Did you mean horizon?
            "settings": {"counting": "half-cycle"}}              | Did you mean half_cycle?
            "settings": {"patients": 2.5}}                       | whole number, not 2.5
            "settings": {"wtp": "20000"}}                        | settings, wtp: This must be a number
            "psa": {"draws": 1e12}}                              | at most 10,000,000
            "states": {"name": "a"}}                             | must be a list
            "states": [{"name": "a", "values": {"cost": true}}]} | state a, values.cost
            "states": [{"label": "a"}]}                          | state 1: The key name is missing
            "transitions": [{"from": "a", "to": "b", "rate": 1, "time": 1}]} | a → b: It has both rate and time
            "fits": [{"name": "f", "kind": "linear", "knots": 1}]} | Unknown key knots
            "tree": {"s": {"name": "n", "children": [{"name": "m", "prob": 1}]}}} | s / n / m
            "tables": [{"name": "t", "columns": ["a"], "rows": [[1], [1, 2]]}]} | table t, rows: Row 2
            "tables": [{"name": "t", "columns": ["a"], "rows": [[1, 2]]}]} | 2 cells each
            "tables": [{"name": "t", "columns": ["a"], "rows": [[1e999]]}]} | too large
            """)
    void mistakesNameThePlaceAndTheCause(String rest, String expected) {
        assertThat(errors(HEAD + rest)).contains(expected);
    }

    @Test
    void everyMistakeIsReportedAtOnce() {
        assertThat(errors(HEAD + "\"titel\": \"\", \"parameters\": [{\"name\": \"p\", \"valeu\": 1, \"low\": []}]}"))
                .contains("Did you mean title?", "Did you mean value?", "parameter p, low");
    }

    @Test
    void aNewerFormatIsRefusedByNumberAlone() {
        assertThat(errors("{\"novelty\": 1, \"format\": 99}"))
                .contains("format 99")
                .doesNotContain("novelty");
    }

    @Test
    void limitsAreRefused() throws IOException {
        assertThat(errors(HEAD + "\"extensions\": " + "[".repeat(100_000))).contains("500 levels");
        assertThat(errors(HEAD + "\"tables\": [{\"name\": \"t\", \"rows\": [" + "[],".repeat(Limits.TABLE_ROWS)
                        + "[]]}]}"))
                .contains("limit of 1,000,000 rows");
        Path huge = folder.resolve("huge.sojourn");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertThat(ProjectFiles.read(huge).problems().toString()).contains("200 MB");
    }

    @Test
    void whatWouldNotReopenDoesNotReplaceAFile() throws IOException {
        Path file = folder.resolve("a.sojourn");
        Project good = Project.empty(ModelType.TREE);
        ProjectFiles.save(good, file);
        Project infinite = good.withTables(List.of(DataTable.of("t", Column.ofNumbers("x", Double.POSITIVE_INFINITY))));
        assertThatThrownBy(() -> ProjectFiles.save(infinite, file)).isInstanceOf(IOException.class);
        assertThatThrownBy(() -> ProjectFiles.save(good.withExtensions("{"), file))
                .hasMessageContaining("would not open again");
        assertThat(ProjectFiles.read(file).orElseThrow()).isEqualTo(good);
    }

    private static String errors(String json) {
        Checked<Project> read = ProjectFiles.parse(json, "bad.sojourn");
        assertThat(read.failed()).isTrue();
        return read.problems().toString();
    }

    private static String fixture() {
        return InputFile.text(Path.of("src/test/resources/org/sojourn/io/project/format-1.sojourn"))
                .orElseThrow();
    }
}
