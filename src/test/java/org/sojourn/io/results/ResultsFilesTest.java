package org.sojourn.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.psa.DrawRange;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.testing.Projects;

/** The expected values are those of the same PSA run in one piece. */
class ResultsFilesTest {
    @TempDir
    Path folder;

    private static Project project(String name) {
        Project project = Projects.workedCase(name).withSetting(Setting.PATIENTS, "40");
        return project.withPsa(project.psa().withDraws(600));
    }

    private Path part(Project project, int first, int last) throws IOException {
        Path file = Files.createTempFile(folder, "part", "");
        ResultsFiles.save(
                PsaPart.run(project, new DrawRange(first, last), Work.ONE_THREAD)
                        .orElseThrow(),
                file);
        return file;
    }

    /** The expected values are from the CSV that was written with the file. */
    @Test
    void aFileOfTheFirstVersionStillOpens() {
        Draws draws = ResultsFiles.read(Path.of("src/test/resources/org/sojourn/io/results/version-1.sojourn-psa"))
                .then(PsaPart::finish)
                .orElseThrow()
                .draws();
        assertThat(draws.count()).isEqualTo(5);
        assertThat(draws.drawn("p_CD")[1]).isEqualTo(0.2517297612194356);
        assertThat(draws.cost(0)[0]).isEqualTo(31812.765123860187);
        assertThat(draws.effect(1)[4]).isEqualTo(8.428256485042501);
    }

    private static byte[] bytes(PsaPart part) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ResultsFiles.write(part, out);
        return out.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cohort-heemod-paper", "individual-micro-tunnels", "survival-oncology", "cohort-bad-draw"})
    void partsInAnyOrderMergeToTheBitsOfOneRun(String name) throws IOException {
        Project project = project(name).withPsa(project(name).psa().withInvalidDraws(PsaSetup.InvalidDraws.DROP));
        Checked<Psa> whole = Projects.psa(project, 600, 2);
        PsaPart merged = ResultsFiles.merge(List.of(part(project, 78, 600), part(project, 1, 1), part(project, 2, 77)))
                .orElseThrow();
        assertThat(bytes(merged)).isEqualTo(bytes(whole.orElseThrow().all()));
        assertThat(merged.finish().problems()).containsExactlyInAnyOrderElementsOf(whole.problems());
        assertThat(merged.finish().orElseThrow().noiseShare(0, 0, 100))
                .isEqualTo(whole.orElseThrow().noiseShare(0, 0, 100));
    }

    @Test
    void gapsAndOverlapsAreNamed() throws IOException {
        Project project = project("cohort-hip");
        assertThat(ResultsFiles.merge(List.of(part(project, 11, 300), part(project, 251, 500)))
                        .problems())
                .extracting(Problem::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("gap", "1-10"),
                        second -> assertThat(second).contains("overlap", "251-300"),
                        third -> assertThat(third).contains("gap", "501-600"));
    }

    @Test
    void partsOfOtherRunsAreRefused() throws IOException {
        Project project = project("cohort-hip");
        Path first = part(project, 1, 300);
        assertThat(ResultsFiles.merge(List.of(
                                first, part(project.withPsa(project.psa().withSeed(2)), 301, 600)))
                        .problems())
                .singleElement()
                .asString()
                .contains("seed 2");
        assertThat(ResultsFiles.merge(List.of(first, part(project.withSetting(Setting.HORIZON, "59"), 301, 600)))
                        .problems())
                .singleElement()
                .asString()
                .contains("another project");
    }

    @Test
    void resultsOpenBesideTheirProjectWhateverItsLabelsButNotAfterAChangeOfValue() throws IOException {
        Project project = project("cohort-hip");
        Path file = part(project, 1, 600);
        Project relabelled = project.withTitle("Other")
                .withSetting(Setting.WTP, "5")
                .withPsa(project.psa().withDraws(10))
                .changeState(0, state -> state.withPosition(new Position(1, 2)));
        assertThat(ResultsFiles.open(file, relabelled).orElseThrow().project())
                .isEqualTo(relabelled.withPsa(project.psa()));
        assertThat(ResultsFiles.open(file, project.changeParameter(0, age -> age.withValue(Formula.of(61))))
                        .problems())
                .singleElement()
                .asString()
                .contains("different project");
        assertThat(ResultsFiles.open(part(project, 1, 599), project).problems())
                .singleElement()
                .asString()
                .contains("600-600");
    }

    @Test
    void anyDamageIsNoticed() throws IOException {
        byte[] whole = Files.readAllBytes(part(project("cohort-hip"), 1, 5));
        SplittableRandom random = new SplittableRandom(9);
        for (int i = 0; i < 400; i++) {
            int at = i < 40 ? i : random.nextInt(whole.length);
            byte[] damaged = i % 4 == 3 ? Arrays.copyOf(whole, at) : whole.clone();
            if (i % 4 != 3) {
                damaged[at] = (byte) (damaged[at] ^ (1 << random.nextInt(8)));
            }
            assertThat(ResultsFiles.read(new ByteArrayInputStream(damaged), damaged.length, "part")
                            .failed())
                    .isTrue();
        }
    }
}
