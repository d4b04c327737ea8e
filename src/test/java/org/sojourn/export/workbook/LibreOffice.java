package org.sojourn.export.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Assumptions;

/** Has LibreOffice Calc work out workbooks, all in one start of it. */
final class LibreOffice {
    /** Commas, UTF-8, and numbers in full rather than as they are shown. */
    private static final String CSV = "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,true,false";

    private LibreOffice() {}

    /** Skips the test where LibreOffice is missing, or fails it under CI=true. */
    static void require() {
        boolean installed = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, "soffice").canExecute());
        String missing = "LibreOffice (soffice) is not installed, so exported workbooks were not recalculated.";
        if (!installed) {
            assertThat(System.getenv("CI")).withFailMessage(missing).isNotEqualTo("true");
            System.err.println("Skipped: " + missing);
        }
        Assumptions.assumeTrue(installed, missing);
    }

    /** Each workbook's first sheet, by rows. */
    static List<List<List<String>>> firstSheets(List<Spreadsheet> workbooks, Path folder)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                CSV,
                "--outdir",
                folder.toString()));
        for (int i = 0; i < workbooks.size(); i++) {
            workbooks.get(i).save(folder.resolve(i + ".xlsx"));
            command.add(folder.resolve(i + ".xlsx").toString());
        }
        Path log = folder.resolve("log");
        Process office = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(office.waitFor(10, TimeUnit.MINUTES))
                    .as("LibreOffice ends")
                    .isTrue();
        } finally {
            office.descendants().forEach(ProcessHandle::destroyForcibly);
            office.destroyForcibly();
        }
        List<List<List<String>>> sheets = new ArrayList<>();
        for (int i = 0; i < workbooks.size(); i++) {
            assertThat(folder.resolve(i + ".csv")).as(Files.readString(log)).exists();
            try (CSVParser rows = CSVParser.parse(Files.readString(folder.resolve(i + ".csv")), CSVFormat.DEFAULT)) {
                sheets.add(rows.stream().map(CSVRecord::toList).toList());
            }
        }
        return sheets;
    }
}
