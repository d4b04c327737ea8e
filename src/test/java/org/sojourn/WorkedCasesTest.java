package org.sojourn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sojourn.testing.Invocation;
import org.sojourn.testing.Projects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs every worked case through the commands. Each check names the source of its answer. */
class WorkedCasesTest {
    private static final String EXPECTED = ".expected.json";

    @TestFactory
    List<DynamicTest> everyCaseGivesItsKnownAnswer() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(EXPECTED))
                    .sorted()
                    .toList()) {
                String name = file.getFileName().toString().replace(EXPECTED, "");
                for (JsonNode check : JsonMapper.shared().readTree(file)) {
                    tests.add(DynamicTest.dynamicTest(name + " " + check.get("command"), () -> run(name, check)));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static void run(String name, JsonNode check) {
        Path project = Projects.caseFile(name);
        List<String> arguments = new ArrayList<>(check.get("command")
                .valueStream()
                .map(word ->
                        word.asString().replace("{here}", project.getParent().toString()))
                .toList());
        Path file = check.has("file") ? project.resolveSibling(check.get("file").asString()) : project;
        arguments.addAll(1, List.of(file.toString(), "--json"));
        Invocation done = Invocation.of(arguments.toArray(String[]::new));
        assertThat(done.status())
                .as("%s %s", done.out(), done.err())
                .isEqualTo(check.path("status").asInt(0));
        String said = done.json()
                .path("problems")
                .valueStream()
                .map(problem -> Stream.of("severity", "where", "message")
                        .map(key -> problem.path(key).asString())
                        .collect(Collectors.joining(": ")))
                .collect(Collectors.joining("\n"));
        check.path("mentions").forEach(pattern -> assertThat(said).containsPattern(pattern.asString()));
        check.path("never_mentions").forEach(pattern -> assertThat(said).doesNotContainPattern(pattern.asString()));
        if (check.has("expect")) {
            compare(
                    check.get("expect"),
                    done.json(),
                    check.path("tolerance").asDouble(1e-8),
                    name + ", from " + check.get("source"));
        }
    }

    private static void compare(JsonNode wanted, JsonNode found, double tolerance, String path) {
        if (wanted.has("near") || wanted.isNumber()) {
            double expected =
                    wanted.isNumber() ? wanted.asDouble() : wanted.get("near").asDouble();
            assertThat(found.isNumber()).as(path).isTrue();
            assertThat(found.asDouble())
                    .as(path)
                    .isCloseTo(
                            expected,
                            within(
                                    wanted.isNumber()
                                            ? tolerance * Math.abs(expected) + 1e-10
                                            : wanted.get("within").asDouble()));
        } else if (wanted.has("count")) {
            assertThat(found.size()).as(path).isEqualTo(wanted.get("count").asInt());
        } else if (wanted.has("including")) {
            for (JsonNode item : wanted.get("including")) {
                assertThat(found).as(path).anySatisfy(one -> compare(item, one, tolerance, path));
            }
        } else if (wanted.isObject()) {
            wanted.properties()
                    .forEach(member -> compare(
                            member.getValue(), found.path(member.getKey()), tolerance, path + " / " + member.getKey()));
        } else if (wanted.isArray()) {
            assertThat(found.size()).as(path).isEqualTo(wanted.size());
            for (int i = 0; i < wanted.size(); i++) {
                compare(wanted.get(i), found.get(i), tolerance, path + " / " + i);
            }
        } else {
            assertThat(found.toString()).as(path).isEqualTo(wanted.toString());
        }
    }
}
