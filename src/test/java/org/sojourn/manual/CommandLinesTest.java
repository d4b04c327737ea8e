package org.sojourn.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.cli.Commands;
import org.sojourn.testing.Invocation;

class CommandLinesTest {
    private static final String PROGRAM = "./sojourn ";
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
    private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");

    @TempDir
    Path folder;

    /** Those of the validation page are run, and their results judged, by {@link ValidationTest}. */
    @TestFactory
    List<DynamicTest> everyCommandLineRuns() {
        List<DynamicTest> tests = Docs.all().stream()
                .filter(page ->
                        !page.equals(ValidationTest.PAGE) && !lines(page).isEmpty())
                .map(page -> DynamicTest.dynamicTest(page.toString(), () -> runInOrder(lines(page))))
                .toList();
        assertThat(tests).isNotEmpty();
        return tests;
    }

    @Test
    void everyCommandAndOptionIsDescribed() {
        String commands = Docs.text(Docs.FOLDER.resolve("commands.md"));
        assertThat(Commands.names()).allSatisfy(name -> assertThat(commands).contains("`" + name + "`"));
        assertThat(options(Docs.all().stream().map(Docs::text)))
                .containsAll(options(Commands.names().stream()
                        .map(name -> Invocation.of(name, "--help").out())));
    }

    private static Set<String> options(Stream<String> texts) {
        return texts.flatMap(text -> OPTION.matcher(text).results().map(MatchResult::group))
                .collect(Collectors.toSet());
    }

    private static List<String> lines(Path page) {
        return Docs.parts(page, FencedCodeBlock.class).stream()
                .filter(block -> "sh".equals(block.getInfo()))
                .flatMap(block -> block.getLiteral().lines())
                .filter(line -> line.startsWith(PROGRAM))
                .toList();
    }

    /** What a line writes goes to a folder of the test's, where later lines find it. */
    private void runInOrder(List<String> lines) {
        Set<String> written = new HashSet<>();
        for (String line : lines) {
            List<String> words = WORD.matcher(line.substring(PROGRAM.length()))
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .toList();
            for (int i = 1; i < words.size(); i++) {
                if (Set.of("--out", "--csv").contains(words.get(i - 1))) {
                    written.add(words.get(i));
                }
            }
            Invocation done = Invocation.of(words.stream()
                    .map(word -> written.contains(word) ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new));
            assertThat(done.status()).as("%s: %s", line, done.err()).isZero();
            assertThat(done.out()).as(line).isNotBlank();
        }
    }
}
