package org.sojourn.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.model.problem.Checked;

class WorkbooksTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsStoredValuesFromTheSheetThatHasThem(boolean xlsx) throws IOException {
        TableReading reading =
                read(workbook(xlsx, true, "Data"), TableOptions.AUTOMATIC).orElseThrow();
        assertThat(TextTablesTest.shown(reading.checked().orElseThrow()))
                .isEqualTo("x twice seen died / 1.234 2.468 '2024-01-31' 'TRUE'");
        assertThat(reading.understood().sheet()).isEqualTo("Data");
        assertThat(reading.understood().headerRow()).isEqualTo(3);
    }

    @Test
    void asksWhichOfTwoSheets() throws IOException {
        Path file = workbook(true, true, "Men", "Women");
        assertThat(read(file, TableOptions.AUTOMATIC)
                        .then(TableReading::checked)
                        .problems()
                        .toString())
                .contains("error", "Men, Women");
        assertThat(read(file, TableOptions.AUTOMATIC.withSheet("women"))
                        .orElseThrow()
                        .checked()
                        .failed())
                .isFalse();
        assertThat(read(file, TableOptions.AUTOMATIC.withSheet("Woman"))
                        .problems()
                        .toString())
                .contains("Did you mean Women?");
    }

    @Test
    void aFormulaWithoutAResultIsNotAnEmptyCell() throws IOException {
        assertThat(read(workbook(true, false, "Data"), TableOptions.AUTOMATIC)
                        .then(TableReading::checked)
                        .problems()
                        .toString())
                .contains("row 4, column twice", "without its result");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWorkbookCutShortIsAMessage(boolean xlsx) throws IOException {
        Path file = workbook(xlsx, true, "Data");
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
        assertThat(read(file, TableOptions.AUTOMATIC).problems().toString()).contains("damaged");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCellLosesTheRoundingThatExcelHidesAndNoOtherDigit(boolean xlsx) throws IOException {
        double[] stored = {0.08009999999999999, 0.1 + 0.2, 1.0 / 3, 1_000_000_000_000_001.0};
        Path file = folder.resolve("book");
        try (Workbook workbook = WorkbookFactory.create(xlsx);
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = workbook.createSheet("Data");
            sheet.createRow(0).createCell(0).setCellValue("x");
            for (int i = 0; i < stored.length; i++) {
                sheet.createRow(i + 1).createCell(0).setCellValue(stored[i]);
            }
            workbook.write(out);
        }
        assertThat(read(file, TableOptions.AUTOMATIC)
                        .orElseThrow()
                        .table()
                        .columns()
                        .get(0)
                        .numbers())
                .containsExactly(0.0801, 0.3, stored[2], stored[3]);
    }

    @Test
    void aWorkbookMayHaveOverAThousandParts() throws IOException {
        Path file = workbook(true, true, "Data");
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            for (int part = 0; part < 1100; part++) {
                Files.writeString(zip.getPath("xl", "part" + part + ".xml"), "<part/>");
            }
        }
        assertThat(read(file, TableOptions.AUTOMATIC)
                        .orElseThrow()
                        .table()
                        .columns()
                        .get(0)
                        .numbers())
                .containsExactly(1.234);
    }

    /** The namespaces are those of ISO/IEC 29500-1. */
    @Test
    void strictOpenXmlIsNamed() throws IOException {
        Path file = workbook(true, true, "Data");
        try (FileSystem zip = FileSystems.newFileSystem(file);
                Stream<Path> parts = Files.walk(zip.getPath("/"))) {
            for (Path part : parts.filter(Files::isRegularFile).toList()) {
                Files.writeString(
                        part,
                        Files.readString(part)
                                .replaceAll(
                                        "schemas.openxmlformats.org/(officeDocument|spreadsheetml)/2006",
                                        "purl.oclc.org/ooxml/$1"));
            }
        }
        assertThat(read(file, TableOptions.AUTOMATIC).problems().toString())
                .contains("Strict Open XML")
                .doesNotContain("damaged");
    }

    private static Checked<TableReading> read(Path file, TableOptions options) {
        return TableFile.open(file).then(open -> open.read(options));
    }

    private Path workbook(boolean xlsx, boolean calculated, String... dataSheets) throws IOException {
        Path file = folder.resolve("book");
        try (Workbook workbook = WorkbookFactory.create(xlsx);
                OutputStream out = Files.newOutputStream(file)) {
            workbook.createSheet("Notes").createRow(0).createCell(0).setCellValue("Simulated data");
            CellStyle date = workbook.createCellStyle();
            date.setDataFormat((short) 14);
            for (String name : dataSheets) {
                Sheet sheet = workbook.createSheet(name);
                sheet.createRow(0).createCell(0).setCellValue("A title");
                Row header = sheet.createRow(2);
                List<String> names = List.of("x", "twice", "seen", "died");
                names.forEach(
                        column -> header.createCell(1 + names.indexOf(column)).setCellValue(column));
                Row row = sheet.createRow(3);
                row.createCell(1).setCellValue(1.234);
                row.createCell(2).setCellFormula("2*B4");
                row.createCell(3).setCellValue(LocalDate.of(2024, 1, 31));
                row.getCell(3).setCellStyle(date);
                row.createCell(4).setCellValue(true);
            }
            if (calculated) {
                workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            }
            workbook.write(out);
        }
        return file;
    }
}
