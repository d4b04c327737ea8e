package org.sojourn.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sojourn.testing.Invocation;
import org.sojourn.ui.shell.help.Manual;
import tools.jackson.databind.JsonNode;

/** Each table of the validation page holds what the command above it gives, and that agrees with the outside figure. */
class ValidationTest {
    static final Path PAGE = Docs.FOLDER.resolve("validation.md");

    @TestFactory
    Stream<DynamicTest> everyTableIsTrue() {
        List<FencedCodeBlock> commands = Docs.parts(PAGE, FencedCodeBlock.class);
        List<TableBody> tables = Docs.parts(PAGE, TableBody.class);
        assertThat(tables).isNotEmpty().hasSameSizeAs(commands);
        return IntStream.range(0, tables.size()).mapToObj(i -> {
            String command = commands.get(i).getLiteral().strip().replace("./sojourn ", "");
            return DynamicTest.dynamicTest(command, () -> compare(command, tables.get(i)));
        });
    }

    private static void compare(String command, TableBody table) {
        JsonNode results = Invocation.of((command + " --json").split(" ", -1))
                .json()
                .get(command.startsWith("fit") ? "fits" : "strategies");
        for (var row : Manual.children(table)) {
            List<String> cells = Docs.cells((TableRow) row);
            String key = "/" + cells.get(0).replace('.', '/');
            double ours = results.requiredAt(key).asDouble();
            double allowed = Math.max(1e-6 * Math.abs(ours), Docs.rounding(cells.get(1)));
            if (cells.size() > 3) {
                double error = results.requiredAt(key + "_se").asDouble();
                assertPrinted(error, cells.get(3));
                allowed = 4 * error;
            }
            assertPrinted(ours, cells.get(2));
            assertThat(ours).as(key).isCloseTo(Docs.number(cells.get(1)), within(allowed));
        }
    }

    private static void assertPrinted(double value, String printed) {
        assertThat(value).isCloseTo(Docs.number(printed), within(Docs.rounding(printed)));
    }
}
