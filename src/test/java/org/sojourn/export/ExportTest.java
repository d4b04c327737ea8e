package org.sojourn.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.formats.Formats;
import org.sojourn.export.sheet.Book;
import org.sojourn.export.tables.ValueSheets;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;
import org.sojourn.io.text.CsvWriter;
import org.sojourn.presentation.ResultTable;
import org.sojourn.testing.Invocation;
import org.sojourn.testing.Projects;

class ExportTest {
    private static final String HIP = "sample-projects/hip-replacement.sojourn";

    @Test
    void psaFilesHoldTheDrawsUnderTheStrategiesNames(@TempDir Path folder) throws IOException {
        Psa psa = Projects.psa(ProjectFiles.read(Path.of(HIP)).orElseThrow(), 5, 1)
                .orElseThrow();
        assertThat(Invocation.of("export", HIP, "--to", "savi", "--draws", "5", "--out", folder + "/savi")
                        .status())
                .isZero();
        assertThat(Invocation.of("export", HIP, "--to", "bcea", "--draws", "5", "--out", folder + "/hip.csv")
                        .status())
                .isZero();

        List<String> costs = Files.readAllLines(folder.resolve("savi/costs.csv"));
        assertThat(costs).hasSize(6).startsWith("standard,np1");
        assertThat(costs.get(5))
                .isEqualTo(psa.draws().cost(0)[4] + "," + psa.draws().cost(1)[4]);
        assertThat(Files.readAllLines(folder.resolve("hip-effects.csv")).get(1))
                .isEqualTo(psa.draws().effect(0)[0] + "," + psa.draws().effect(1)[0]);
        assertThat(Files.readAllLines(folder.resolve("savi/parameters.csv")))
                .hasSize(6)
                .startsWith(String.join(",", psa.draws().names()));
    }

    @Test
    void aFitThatNothingUsesIsNoUncertainty() {
        Project oncology = Samples.named("oncology").open().orElseThrow();
        Project certain = Projects.cohort("'settings': {'horizon': 1}, 'states': [{'name': 'a'}]")
                .withTables(oncology.tables())
                .withFits(oncology.fits());
        assertThat(ExportSource.of(certain).hasUncertainty()).isFalse();
        assertThat(ExportSource.of(oncology).hasUncertainty()).isTrue();
    }

    @Test
    void resultsKeepEveryDigitAndLabelsStayText(@TempDir Path folder) throws IOException {
        Project project = Projects.workedCase("cohort-hiv")
                .changeStrategy(0, strategy -> strategy.withAbout(About.NONE.withLabel("=1+1")));
        Path workbook = folder.resolve("results.xlsx");
        Formats.withKey("results")
                .orElseThrow()
                .exporter()
                .prepare(ExportSource.of(project))
                .orElseThrow()
                .saveAs(workbook, Progress.NONE);
        Formats.withKey("csv")
                .orElseThrow()
                .exporter()
                .prepare(ExportSource.of(project))
                .orElseThrow()
                .saveAs(folder, Progress.NONE);

        String cost = Numbers.exact(Projects.run(project).incremental().of(0).cost());
        assertThat(TableFile.open(workbook)
                        .orElseThrow()
                        .grid(TableOptions.AUTOMATIC)
                        .orElseThrow()
                        .row(2))
                .contains("=1+1", cost);
        assertThat(Files.readString(folder.resolve("base-case.csv"))).contains("'=1+1,", cost);
    }

    @Test
    void aFailureInOneFileLeavesAllAsTheyWere(@TempDir Path folder) throws IOException {
        Map<String, AtomicFile.Content<CsvWriter>> tables = new LinkedHashMap<>();
        tables.put("first", csv -> csv.text("new"));
        tables.put("second", csv -> {
            throw new IOException("the disk is full");
        });
        Export export = Export.ofCsv(tables, false);
        Files.writeString(folder.resolve("first.csv"), "old");

        assertThatThrownBy(() -> export.saveAs(folder, Progress.NONE))
                .hasMessageContaining("second.csv")
                .hasMessageNotContaining("first.csv");
        assertThatThrownBy(() -> export.saveAs(folder.resolve("new"), Progress.NONE))
                .isInstanceOf(IOException.class);

        assertThat(folder.toFile().list()).containsExactly("first.csv");
        assertThat(folder.resolve("first.csv")).hasContent("old");
    }

    @Test
    void aRefusalWritesNothing(@TempDir Path folder) {
        Invocation broken = Invocation.of(
                "export", Projects.caseFile("cohort-bad-row").toString(), "--to", "xlsx", "--out", folder + "/a.xlsx");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(Invocation.of("export", HIP, "--to", "pdf", "--out", folder + "/a.pdf")
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSheetOfTooManyCellsIsLeftOutUnread() {
        ResultTable.Builder wide = ResultTable.titled("Draws");
        IntStream.range(0, 200).forEach(column -> wide.number("p" + column));
        ResultTable draws = wide.build(100_000, row -> {
            throw new AssertionError("read");
        });
        Problems problems = new Problems();
        ValueSheets.add(new Book(), "Draws", "", List.of(draws), problems, Progress.NONE);
        assertThat(problems.toList()).singleElement().asString().contains("100,000 rows of 200 columns", "CSV");
    }

    @Test
    void cancelStopsTheWritingAndLeavesNothing(@TempDir Path folder) {
        AtomicInteger rows = new AtomicInteger();
        Progress cancelledAtOnce = new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                return rows.get() > 0;
            }
        };
        Export export = Export.ofCsv(
                Map.of("long", csv -> {
                    while (rows.incrementAndGet() < 1_000_000) {
                        csv.number(1).endRow();
                    }
                }),
                false);
        assertThatThrownBy(() -> export.saveAs(folder.resolve("new"), cancelledAtOnce))
                .isInstanceOf(CancellationException.class);
        assertThat(rows).hasValueLessThan(1_000_000);
        assertThat(folder).isEmptyDirectory();
    }
}
