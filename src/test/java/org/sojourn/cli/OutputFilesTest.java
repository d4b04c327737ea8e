package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.model.Progress;
import org.sojourn.export.Export;
import org.sojourn.export.sheet.Book;
import org.sojourn.export.sheet.Style;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.presentation.ResultTable;
import org.sojourn.testing.Invocation;
import org.sojourn.testing.Projects;

/** What the commands write, and what they leave alone. */
class OutputFilesTest {
    private static final String HIP = Projects.caseFile("cohort-hip").toString();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run FILE", "run FILE --json", "check FILE", "--help", "--version"})
    void aFailedWriteToStandardOutputIsStatusOne(String line) {
        PrintStream closed = new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
        closed.close();
        StringWriter err = new StringWriter();
        assertThat(Commands.run(
                        Command.utf8(closed),
                        new PrintWriter(err),
                        line.replace("FILE", HIP).split(" ", -1)))
                .isEqualTo(1);
        assertThat(err.toString()).contains("Standard output could not be written");
    }

    @ParameterizedTest
    @CsvSource({
        "export FILE --to xlsx --out, a.CSV, .xlsx",
        "export FILE --to results --out, a.xls, .xlsx",
        "export FILE --to csv --out, a.xlsx, .csv",
        "export FILE --to html --out, a.docx, .html",
        "export FILE --to r --out, a.sojourn, .R",
        "psa FILE --csv, a.xlsx, .csv",
        "psa FILE --out, a.csv, .sojourn-psa",
        "import FILE --out, a.xlsx, .sojourn"
    })
    void noKindIsWrittenUnderTheNameOfAnother(String line, String name, String extension) {
        Invocation refused = run(line, name);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("End its name with " + extension + ".");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "export FILE --to r --out, other.sojourn, other.sojourn",
        "export FILE --to r --out, other.json, other.json",
        "export FILE --to savi --draws 5 --out, a.csv, a-costs.csv",
        "psa FILE --csv, other, other",
        "psa FILE --out, other, other"
    })
    void noProjectIsReplaced(String line, String name, String project) throws IOException {
        Path other = Files.copy(Path.of(HIP), folder.resolve(project));
        Invocation refused = run(line, name);
        assertThat(refused.status()).isNotZero();
        assertThat(refused.err()).contains("is a Sojourn project");
        assertThat(other).hasSameBinaryContentAs(Path.of(HIP));
        assertThat(folder.toFile().list()).containsExactly(project);
    }

    @Test
    void noHeaderIsRepeated() throws IOException {
        Path file = folder.resolve("model.sojourn");
        ProjectFiles.save(
                Projects.cohort(
                        "'settings': {'horizon': 1}, 'psa': {'draws': 2}, 'parameters': [{'name': 'draw', 'value': 1, 'distribution': 'gamma(sd = 1)'},"
                                + " {'name': 'cost_only', 'value': 2, 'distribution': 'gamma(sd = 1)'}],"
                                + " 'states': [{'name': 'a', 'values': {'cost': 'draw + cost_only'}}]"),
                file);
        assertThat(run("psa " + file + " --csv", "draws.csv").status()).isZero();
        assertThat(Files.readAllLines(folder.resolve("draws.csv")))
                .startsWith("draw,parameter_draw,parameter_cost_only,cost_only,effect_only");
        StringBuilder text = new StringBuilder();
        ResultTable.titled("").text("Ill").text("Ill").text("Ill (2)").build().writeTo(new CsvWriter(text));
        assertThat(text).hasToString("Ill,Ill (3),Ill (2)\n");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A process cannot be asked to stop there")
    void aStoppedExportLeavesNoFile() throws IOException, InterruptedException {
        Process export = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Unending.class.getName(),
                        folder.resolve("a.xlsx").toString())
                .start();
        try {
            assertThat(export.inputReader().readLine()).isEqualTo("writing");
            assertThat(folder.toFile().list())
                    .anyMatch(name -> name.startsWith("poi"))
                    .anyMatch(name -> name.startsWith(".sojourn"));
        } finally {
            export.destroy();
        }
        export.waitFor();
        assertThat(folder).isEmptyDirectory();
    }

    /** Writes a workbook, and waits in the middle of it. */
    static final class Unending {
        private Unending() {}

        public static void main(String[] arguments) throws IOException {
            Book book = new Book();
            book.add("Sheet").number(0, 0, 1, Style.PLAIN);
            OutputStream stuck = new OutputStream() {
                @Override
                public void write(int value) {
                    System.out.println("writing");
                    new Semaphore(0).acquireUninterruptibly();
                }
            };
            Export.of(out -> book.writeTo(stuck, Progress.NONE)).saveAs(Path.of(arguments[0]), Progress.NONE);
        }
    }

    private Invocation run(String line, String out) {
        return Invocation.of(Stream.concat(
                        Stream.of(line.replace("FILE", HIP).split(" ", -1)),
                        Stream.of(folder.resolve(out).toString()))
                .toArray(String[]::new));
    }
}
