package org.sojourn.io.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.ExportSource;
import org.sojourn.export.tables.ParameterWorkbook;
import org.sojourn.export.workbook.ModelWorkbook;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Invocation;
import org.sojourn.testing.Projects;

class ParameterChangesTest {
    private static final Project PROJECT = Projects.cohort(
                    "'settings': {'horizon': 3}, 'parameters': [{'name': 'p', 'value': '0.10', 'low': '5%'},"
                            + " {'name': 'price', 'value': '1200 / 12', 'unit': 'GBP'}], 'states': [{'name': 'a', 'values': {'cost': 'price'}}, {'name': 'b'}],"
                            + " 'transitions': [{'from': 'a', 'to': 'b', 'probability': 'p'}]")
            .changeParameter(
                    0, p -> p.withHigh(Formula.of(0.2)).withAbout(new About("=1+1", "<b>\n\"); x _x000A_", "état 1")));

    @TempDir
    Path folder = Path.of("");

    @Test
    void anUntouchedTableChangesNothing() throws IOException {
        List<Project> projects = Edits.added(
                Samples.ALL.stream().map(sample -> sample.open().orElseThrow()).toList(), PROJECT);
        for (Project project : projects) {
            assertThat(ParameterChanges.read(exported(project), project))
                    .isEqualTo(Checked.of(new ParameterChanges(List.of())));
        }
    }

    @Test
    void theCommandMakesAColleaguesChanges() throws IOException {
        Path file = exported(PROJECT);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = workbook.getSheetAt(0);
            sheet.getRow(4).getCell(2).setCellValue(0.15);
            sheet.getRow(5).getCell(2).setCellValue("£1,234.5");
            sheet.getRow(5).getCell(3).setBlank();
            sheet.createRow(6).createCell(0).setCellValue("extra");
            sheet.getRow(6).createCell(2).setCellValue("2 * p");
            workbook.write(out);
        }
        Path project = folder.resolve("old.sojourn");
        ProjectFiles.save(PROJECT, project);

        Invocation preview = Invocation.of("import", file.toString(), "--into", project.toString());
        assertThat(preview.out()).contains("4 changes to 3 parameters", "extra (new)", "Nothing was written");
        assertThat(Invocation.of(
                                "import",
                                file.toString(),
                                "--into",
                                project.toString(),
                                "--out",
                                folder + "/new.sojourn")
                        .status())
                .isZero();

        Project changed = ProjectFiles.read(folder.resolve("new.sojourn")).orElseThrow();
        assertThat(changed.parameters().stream()
                        .map(parameter -> parameter.value().text()))
                .containsExactly("0.15", "1234.5", "2 * p");
        assertThat(changed.parameters().get(1).unit()).isEmpty();
        assertThat(changed.parameters().get(0).about())
                .isEqualTo(PROJECT.parameters().get(0).about());
    }

    @Test
    void doubtsAreWarnedOf() throws IOException {
        Checked<ParameterChanges> read = read("name,value\np,1.5\nprice,\nprise,3\n");
        assertThat(read.orElseThrow().applyTo(PROJECT).parameters().get(1))
                .isEqualTo(PROJECT.parameters().get(1));
        assertThat(read.problems().toString()).contains("stays 1200 / 12", "Did you mean price", "After these changes");
    }

    @Test
    void theRestOfTheTableTellsAThousandFromAFraction() throws IOException {
        assertThat(read("name;value\np;0,25\nprice;15.200\n").orElseThrow().changes())
                .extracting(ParameterChanges.Change::after)
                .containsExactly("0.25", "15200");
        assertThat(read("name;value\np;0,25\nprice;15,200\n").orElseThrow().changes())
                .extracting(ParameterChanges.Change::after)
                .containsExactly("0.25", "15.2");
        assertThat(read("name;value\np;0.25\nprice;15,200\n").orElseThrow().changes())
                .extracting(ParameterChanges.Change::after)
                .containsExactly("0.25", "15200");
        assertThat(read("name;value\nprice;15.200\n").problems().toString())
                .contains("holds 15.200, which was read as 15.2.");
        assertThat(read("name,value\nprice,15.200\n").problems()).isEmpty();
    }

    @Test
    void whatWouldBeMisreadIsRefused() throws IOException {
        assertThat(errors(read("name,value\np,2026-01-12\n"))).contains("line 2", "a date");
        assertThat(errors(read("name,value\np,#REF!\n"))).contains("#REF!");
        assertThat(errors(read("name,value\np,0.1\np,0.2\n"))).contains("line 3", "has a row already");
        assertThat(errors(read("a,b\n1,2\n"))).contains("Name and Value");
        Path model = folder.resolve("model.xlsx");
        ModelWorkbook.of(ExportSource.of(PROJECT)).orElseThrow().saveAs(model, Progress.NONE);
        assertThat(errors(ParameterChanges.read(model, PROJECT))).contains("a model's workbook");
    }

    private static String errors(Checked<ParameterChanges> read) {
        return read.problems().stream().filter(Problem::isError).toList().toString();
    }

    private Checked<ParameterChanges> read(String csv) throws IOException {
        return ParameterChanges.read(Files.writeString(folder.resolve("table.csv"), csv), PROJECT);
    }

    private Path exported(Project project) throws IOException {
        return ParameterWorkbook.of(ExportSource.of(project))
                .orElseThrow()
                .saveAs(folder.resolve("table.xlsx"), Progress.NONE)
                .get(0);
    }
}
