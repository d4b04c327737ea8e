package org.sojourn.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.testing.Projects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SchemaTest {
    private static final Path PAGE = Docs.FOLDER.resolve("project-file.md");
    private static final String TEXT = Docs.text(Docs.FOLDER.resolve("project.schema.json"));
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(TEXT, InputFormat.JSON);

    @ParameterizedTest
    @ValueSource(strings = {"sample-projects", "src/test/resources/cases", "src/test/resources/org/sojourn/io/project"})
    void theSchemaTakesEveryProjectThatOpens(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            assertThat(files.filter(file -> file.toString().endsWith(".sojourn")
                            && !ProjectFiles.read(file).failed()))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(SCHEMA.validate(Docs.text(file), InputFormat.JSON))
                            .isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'setings': {}",
                "'settings': {'counting': 'middle'}",
                "'states': [{'label': 'No name'}]",
                "'parameters': [{'name': 'p', 'value': [1]}]",
                "'tree': {'a': {'name': 'a', 'children': [{'name': 'b', 'chance': 1}]}}"
            })
    void theSchemaRefusesWhatTheReaderRefuses(String keys) {
        String json = ("{'format': 1, 'type': 'cohort', " + keys + "}").replace('\'', '"');
        assertThat(ProjectFiles.parse(json, "test").failed()).isTrue();
        assertThat(SCHEMA.validate(json, InputFormat.JSON)).hasSize(1);
    }

    @Test
    void thePageNamesEveryKeyAndItsExampleRuns() {
        String page = Docs.text(PAGE);
        assertThat(JsonMapper.shared().readTree(TEXT).findValues("properties").stream()
                        .flatMap(SchemaTest::keys)
                        .distinct()
                        .filter(key -> !page.contains("`" + key + "`")))
                .isEmpty();
        String example = Docs.parts(PAGE, FencedCodeBlock.class).get(0).getLiteral();
        assertThat(SCHEMA.validate(example, InputFormat.JSON)).isEmpty();
        assertThat(Projects.problems(ProjectFiles.parse(example, "example").orElseThrow()))
                .isEmpty();
    }

    @Test
    void theSavedFileOfThisFormatHoldsEveryKey() {
        String saved = Docs.text(
                Path.of("src/test/resources/org/sojourn/io/project/format-" + ProjectFiles.FORMAT + ".sojourn"));
        assertThat(JsonMapper.shared().readTree(TEXT).findValues("properties").stream()
                        .flatMap(SchemaTest::keys))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(saved).contains('"' + key + "\":"));
    }

    private static Stream<String> keys(JsonNode properties) {
        return Stream.concat(
                properties.propertyNames().stream(),
                properties.findValues("properties").stream().flatMap(SchemaTest::keys));
    }
}
