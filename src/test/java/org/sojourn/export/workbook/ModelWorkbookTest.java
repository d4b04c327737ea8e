package org.sojourn.export.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.engine.RandomCohorts;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.ExportSource;
import org.sojourn.export.workbook.cell.Names;
import org.sojourn.testing.Projects;

/** What needs no spreadsheet program. A workbook is handed out only if its own arithmetic agrees with the engine's. */
class ModelWorkbookTest {

    @Test
    void randomModelsAgreeWithTheEngine() {
        for (int seed = 0; seed < 60; seed++) {
            assertThat(errors(RandomCohorts.of(seed))).as("seed " + seed).isEmpty();
        }
    }

    @Test
    void cellsReadWithNamesAndHoldTheirValues(@TempDir Path folder) throws IOException {
        Project project =
                withValue("price * 2").changeParameter(0, price -> price.withDistribution(Formula.of("gamma(sd = 1)")));
        try (XSSFWorkbook workbook = open(project, folder)) {
            Cell twice = named(workbook, "p");
            assertThat(twice.getCellFormula()).isEqualTo("price*2");
            assertThat(twice.getNumericCellValue()).isEqualTo(10);
            assertThat(named(workbook, "price").getCellStyle().getIndex())
                    .isNotEqualTo(twice.getCellStyle().getIndex());
            Cell cost = workbook.getSheet("Results").getRow(5).getCell(1);
            assertThat(cost.getCellType()).isEqualTo(CellType.FORMULA);
            assertThat(cost.getNumericCellValue()).isEqualTo(30);
            assertThat(workbook.getSheet("PSA (values)").getRow(0).getCell(0).getStringCellValue())
                    .contains("values from Sojourn");
            assertThat(workbook.getSheet("Trace only").getPaneInformation().isFreezePane())
                    .isTrue();
        }
    }

    @Test
    void aParameterNamedLikeASettingHasItsOwnCell(@TempDir Path folder) throws IOException {
        Project project = withValue("horizon")
                .changeParameter(0, price -> price.withName("horizon").withValue(Formula.of(3)));
        try (XSSFWorkbook workbook = open(project, folder)) {
            assertThat(named(workbook, "horizon").getSheet().getSheetName()).isEqualTo("Parameters");
            assertThat(named(workbook, "horizon_2").getSheet().getSheetName()).isEqualTo("Settings");
        }
    }

    @Test
    void labelsStayText(@TempDir Path folder) throws IOException {
        try (XSSFWorkbook workbook = open(Models.hostile(), folder)) {
            List<String> texts = new ArrayList<>();
            for (Row row : workbook.getSheet("Results")) {
                row.forEach(cell -> texts.add(cell.getCellType() == CellType.STRING ? cell.getStringCellValue() : ""));
            }
            assertThat(texts).containsAll(Models.HOSTILE);
        }
    }

    @Test
    void whatExcelCannotExpressIsRefusedByName() {
        assertThat(errors(withValue("survival_at(fractional_polynomial(c(-2, 0.1), c(1)), 2)")))
                .singleElement()
                .asString()
                .contains("parameter p", "fractional_polynomial()");
        assertThat(errors(withValue("rmst(lognormal(1, 1), 2)")))
                .singleElement()
                .asString()
                .contains("parameter p", "rmst()");
        assertThat(errors(withValue("(price - 5) ^ (price - 5)")))
                .singleElement()
                .asString()
                .contains("could not work out p");
        assertThat(errors(withValue("1 + (3 - log(200 * price, 10)) * 2^51")))
                .singleElement()
                .asString()
                .contains("Excel's arithmetic would give 6");
        assertThat(errors(withValue("1").withType(ModelType.MICROSIMULATION)))
                .singleElement()
                .asString()
                .contains("microsimulation");
        assertThat(errors(withValue("state_time").withSetting(Setting.HORIZON, "3000")))
                .singleElement()
                .asString()
                .contains("state_time_limit");
    }

    @Test
    void anUnusedParameterThatExcelCannotExpressIsLeftOut() {
        Project project =
                withValue("1").changeParameter(0, price -> price.withValue(Formula.of("rmst(lognormal(1, 1), 2)")));
        Checked<?> book = ModelWorkbook.live(ExportSource.of(project));
        assertThat(book.failed()).isFalse();
        assertThat(book.problems()).anyMatch(problem -> problem.message().contains("No result needs price"));
    }

    @Test
    void formulasBeyondExcelsLimitsAreSplit() {
        assertThat(errors(withValue("price+".repeat(1600) + "1"))).isEmpty();
        assertThat(errors(withValue("abs(".repeat(90) + "price" + ")".repeat(90))))
                .isEmpty();
    }

    /** Each link adds 1 to the first, and they are listed last to first. The cost is that of three years. */
    @ParameterizedTest
    @CsvSource({"0, 6000", "model_time, 6006"})
    void aChainOfParametersMayBeLongerThanTheStackIsDeep(String first, double cost, @TempDir Path folder)
            throws IOException {
        List<Parameter> chain = new ArrayList<>(withValue("q2000").parameters());
        for (int link = 2000; link >= 0; link--) {
            chain.add(Parameter.of("q" + link, Formula.of(link == 0 ? first : "q" + (link - 1) + " + 1")));
        }
        try (XSSFWorkbook workbook = open(withValue("q2000").withParameters(chain), folder)) {
            assertThat(workbook.getSheet("Results").getRow(5).getCell(1).getNumericCellValue())
                    .isEqualTo(cost);
        }
    }

    @Test
    void namesThatExcelWouldMisreadAreChanged() {
        List<String> own = List.of("np1", "_np1", "R", "c2_x", "cost", "Cost", "a.b", "état", "true");
        Names names = new Names(own);
        assertThat(own.stream().map(name -> names.of(name, name)))
                .containsExactly("_np1_2", "_np1", "_R", "_c2_x", "cost", "Cost_2", "a_b", "état", "_true");
    }

    /** One person spends {@code p} a year for three years. */
    private static Project withValue(String formula) {
        return Projects.cohort(
                "'settings': {'horizon': 3}, 'psa': {'draws': 20}, 'states': [{'name': 'alive', 'values': {'cost': 'p', 'qaly': 1}}],"
                        + " 'parameters': [{'name': 'price', 'value': 5}, {'name': 'p', 'value': '" + formula + "'}]");
    }

    private static List<String> errors(Project project) {
        return ModelWorkbook.live(ExportSource.of(project)).problems().stream()
                .filter(Problem::isError)
                .map(Problem::toString)
                .toList();
    }

    private static XSSFWorkbook open(Project project, Path folder) throws IOException {
        Path file = folder.resolve("model.xlsx");
        ModelWorkbook.of(ExportSource.of(project)).orElseThrow().saveAs(file, Progress.NONE);
        return new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
    }

    private static Cell named(XSSFWorkbook workbook, String name) {
        CellReference at = new CellReference(workbook.getName(name).getRefersToFormula());
        return workbook.getSheet(at.getSheetName()).getRow(at.getRow()).getCell(at.getCol());
    }
}
