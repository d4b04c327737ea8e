package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableCommandTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    @Test
    void anAmbiguityNamesItsOptionWhichSettlesIt() throws IOException {
        String text = "arm;cost;n\nA;1,200;\nB;3,400;7\n";
        assertThat(table(text)).isEqualTo(1);
        assertThat(printed.toString()).contains("line 2, column cost", "--decimal");
        assertThat(table(text, "--decimal", "comma", "--json")).isZero();
        assertThat(printed.toString())
                .contains("\"columns\":[\"arm\",\"cost\",\"n\"],\"rows\":[[\"A\",1.2,null],[\"B\",3.4,7]]");
        assertThat(table(text, "--decimal", "dot")).isEqualTo(2);
    }

    @Test
    void aLifeTableAsksForItsPeriod() throws IOException {
        String text = "year,age,sex,qx\n2019,60,F,0.01\n2020,60,F,0.02\n";
        assertThat(table(text, "--life-table")).isEqualTo(1);
        assertThat(printed.toString()).contains("2020, 2019", "--period");
        assertThat(table(text, "--life-table", "--period", "2019", "--json")).isZero();
        assertThat(printed.toString()).contains("[[60,\"female\",0.01]]");
    }

    private int table(String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), text);
        PrintWriter out = new PrintWriter(printed);
        return Commands.run(
                out,
                out,
                Stream.concat(Stream.of("table", file.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }
}
