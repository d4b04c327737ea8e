package org.sojourn.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.sojourn.testing.Invocation;

/**
 * Gives the commands damaged samples, worked cases and tables. Each must answer with finite numbers or a message. For
 * a long run, start it under a small heap with the first and the last seed and a folder, where it keeps what failed.
 */
public final class Fuzz {
    private static final Pattern LEAK = Pattern.compile("Exception|StackOverflow|\"message\" ?: ?\"(null)?\"");
    private static final Pattern HOLE =
            Pattern.compile("\"(cost|effect|nmb|discounted|undiscounted|mean|evpi|people)\" ?: ?null");
    private static final List<String> TEXT_TABLES = List.of(
            "id,time,event,arm\n1,0.5,1,A\n2,1.25,0,\"B, late\"\n3,NA,1,A\n4,12,0,B\n",
            "Costs by age\n\nage;cost;share\n50;1.234,50 €;3,5%\n60;980,00 €;12%\n\nSource: made up\n",
            "Made-up life table\n\n  Year   Age      mx       qx\n  2020     0  0.0040  0.00399\n  2020     1  0.0003  0.00030\n  2020    2+  0.5000  1.00000\n",
            "age\tsex\tqx\r\n0\tmale\t0.004\r\n1\tmale\t0.0003\r\n0\tfemale\t0.003\r\n1\tfemale\t0.0002\r\n");

    private final Path folder;
    private final List<String> projects = new ArrayList<>();
    private final List<byte[]> workbooks = List.of(saved(new XSSFWorkbook()), saved(new HSSFWorkbook()));
    private int results;

    Fuzz(Path folder) throws IOException {
        this.folder = folder;
        for (String source : List.of("sample-projects", "src/test/resources/cases")) {
            try (Stream<Path> files = Files.list(Path.of(source))) {
                for (Path file : files.sorted().toList()) {
                    if (file.toString().endsWith(".sojourn") && !file.toString().contains("-bad-")) {
                        projects.add(Files.readString(file));
                    }
                }
            }
        }
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[2]));
        Fuzz fuzz = new Fuzz(folder);
        for (int seed = Integer.parseInt(arguments[0]); seed <= Integer.parseInt(arguments[1]); seed++) {
            long start = System.nanoTime();
            List<String> faults = fuzz.faults(seed);
            long seconds = (System.nanoTime() - start) / 1_000_000_000;
            if (!faults.isEmpty() || seconds >= 3) {
                System.out.println("Seed " + seed + ", " + seconds + " s: " + faults);
            } else {
                Files.delete(fuzz.file(seed));
            }
        }
        System.out.println(fuzz.results() + " runs reached a result.");
    }

    int results() {
        return results;
    }

    List<String> faults(int seed) throws IOException {
        Mutations mutations = new Mutations(seed);
        byte[] input =
                switch (seed % 10) {
                    case 0, 1 -> mutations.ofBytes(mutations.oneOf(TEXT_TABLES).getBytes(StandardCharsets.UTF_8));
                    case 2 -> mutations.ofBytes(mutations.oneOf(workbooks));
                    case 3 -> mutations.ofBytes(mutations.oneOf(projects).getBytes(StandardCharsets.UTF_8));
                    default -> mutations.ofProject(mutations.oneOf(projects)).getBytes(StandardCharsets.UTF_8);
                };
        String file = Files.write(file(seed), input).toString();
        List<String> commands = seed % 10 <= 2
                ? List.of("table", "table --life-table")
                : List.of(
                        "run --patients 20",
                        mutations.oneOf(
                                List.of("check --patients 20", "dsa --patients 20", "psa --patients 20 --draws 5")));
        List<String> faults = new ArrayList<>();
        for (String command : commands) {
            boolean json = mutations.oneOf(List.of(true, true, false));
            Invocation done = Invocation.of(Stream.of(
                            Stream.of(command.split(" ", -1)),
                            Stream.of(file),
                            Stream.of("--json").filter(option -> json))
                    .flatMap(words -> words)
                    .toArray(String[]::new));
            results += done.status() == 0 ? 1 : 0;
            if (!isSound(done, json)) {
                String said = done.err() + done.out();
                faults.add(command + ": " + said.substring(0, Math.min(700, said.length())));
            }
        }
        return faults;
    }

    private static boolean isSound(Invocation done, boolean json) {
        if (LEAK.matcher(done.out() + done.err()).find()
                || HOLE.matcher(done.out()).find()) {
            return false;
        }
        boolean saysError = json
                ? done.json()
                        .path("problems")
                        .path(0)
                        .path("severity")
                        .asString("")
                        .equals("error")
                : done.err().startsWith("error");
        return done.status() == (saysError ? 1 : 0);
    }

    private Path file(int seed) {
        return folder.resolve("seed-" + seed + (seed % 10 < 2 ? ".csv" : seed % 10 == 2 ? ".xlsx" : ".sojourn"));
    }

    private static byte[] saved(Workbook empty) throws IOException {
        try (Workbook workbook = empty) {
            Sheet sheet = workbook.createSheet("Data");
            for (int i = 0; i < 6; i++) {
                Row row = sheet.createRow(i);
                row.createCell(0).setCellValue("arm " + i);
                row.createCell(1).setCellValue(i / 4.0);
                row.createCell(2).setCellFormula("B" + (i + 1) + "*2");
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }
}
