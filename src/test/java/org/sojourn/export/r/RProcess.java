package org.sojourn.export.r;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of a script by the real Rscript. */
public record RProcess(int status, String printed, List<Row> rows) {
    /** A line of the script's CSV file. */
    public record Row(String analysis, double cost, double effect, double costError, double effectError) {}

    private static final Pattern FIGURES =
            Pattern.compile("(?s)\"(base|groups|dsa|psa)\",.*?\",([^,\"]+),([^,\"]+),([^,\"]+),([^,\"\n]+)\n");

    /** Skips the tests where R is missing, except in continuous integration. */
    public static void requireR() {
        boolean installed = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of(new File(folder, "Rscript"), new File(folder, "Rscript.exe")))
                .anyMatch(File::canExecute);
        if (!installed) {
            assertThat(System.getenv("CI"))
                    .as("Rscript is not installed, and under CI=true its tests may not be skipped")
                    .isNotEqualTo("true");
            System.out.println("Skipped the tests of the R script: Rscript is not installed.");
        }
        assumeTrue(installed, "Rscript is not installed");
    }

    public static RProcess of(String script, Path folder, String locale, String... arguments)
            throws IOException, InterruptedException {
        Path csv = folder.resolve("results.csv");
        Path out = folder.resolve("printed.txt");
        Files.deleteIfExists(csv);
        Files.writeString(folder.resolve("model.R"), script);
        List<String> command = new ArrayList<>(
                List.of("Rscript", "--vanilla", "--default-packages=stats,utils", "model.R", "csv=results.csv"));
        Collections.addAll(command, arguments);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(out.toFile());
        builder.environment().put("LC_ALL", locale);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("Rscript ends").isTrue();
        } finally {
            process.destroyForcibly();
        }
        List<Row> rows = FIGURES.matcher(
                        Files.exists(csv) ? Files.readString(csv).replace("\r\n", "\n") : "")
                .results()
                .map(line -> new Row(
                        line.group(1),
                        Double.parseDouble(line.group(2)),
                        Double.parseDouble(line.group(3)),
                        Double.parseDouble(line.group(4)),
                        Double.parseDouble(line.group(5))))
                .toList();
        return new RProcess(process.exitValue(), Files.readString(out), rows);
    }

    /** By case, then by strategy. */
    public List<Row> rowsOf(String analysis) {
        assertThat(status).as(printed).isZero();
        return rows.stream().filter(row -> row.analysis().equals(analysis)).toList();
    }
}
