package org.sojourn.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.InputFile;

class SamplesTest {
    private static final Path FOLDER = Path.of("sample-projects");

    @Test
    void theListIsTheFolder() {
        assertThat(Samples.ALL.stream().map(Samples.Sample::fileName))
                .containsExactlyInAnyOrder(
                        FOLDER.toFile().list((folder, name) -> name.endsWith(ProjectFiles.EXTENSION)));
    }

    static List<Samples.Sample> samples() {
        return Samples.ALL;
    }

    /** To put a sample into saved form, open it and save it. */
    @ParameterizedTest
    @MethodSource("samples")
    void eachIsDescribedAndInSavedForm(Samples.Sample sample) {
        Project project = sample.open().orElseThrow();
        assertThat(project.description()).isNotBlank();
        assertThat(ProjectFiles.toJson(project))
                .isEqualTo(InputFile.text(FOLDER.resolve(sample.fileName())).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            hiv              | 0 | 44663.4535637 | 7.99120664584 | heemod 1.1.0
            hiv              | 1 | 50601.6513312 | 8.93738889164 | heemod 1.1.0
            hip-replacement  | 0 | 512.432666524 | 14.6528301065 | heemod 1.1.0
            hip-replacement  | 1 | 610.311245514 | 14.6973410607 | heemod 1.1.0
            sick-sicker      | 0 | 97755.9401284 | 17.927836488  | the case cohort-sick-sicker
            sick-sicker      | 1 | 99153.6795219 | 18.5529058861 | the case cohort-sick-sicker
            heemod-paper     | 0 | 42615.142     | 5.792258      | arXiv:1702.03252
            heemod-paper     | 1 | 52246.211     |               | arXiv:1702.03252
            heemod-paper     | 2 | 46220.058     |               | arXiv:1702.03252
            four-state-rates | 0 | 34198.5956769 | 5.30407881744 | hesim 0.5.6
            four-state-rates | 1 | 58557.6820158 | 5.88649002484 | hesim 0.5.6
            four-state-rates | 2 | 97630.8488802 | 6.72380753427 | hesim 0.5.6
            screening        | 0 | 1546.10171419 | 16.6749921506 | the case tree-screening-markov
            screening        | 1 | 1262.37353267 | 17.0601496041 | the case tree-screening-markov
            stent            | 0 | 8628.77161254 | 11.2085815387 | the case cohort-events
            stent            | 1 | 8078.16384724 | 11.2632770503 | the case cohort-events
            """)
    void eachGivesItsKnownTotals(String name, int strategy, double cost, Double effect, String source) {
        Project project = Samples.named(name).open().orElseThrow();
        Incremental.Entry result = BaseCase.run(project, Work.ONE_THREAD)
                .orElseThrow()
                .incremental()
                .of(strategy);
        assertThat(result.cost()).as(source).isCloseTo(cost, within(1e-6 * cost));
        if (effect != null) {
            assertThat(result.effect()).as(source).isCloseTo(effect, within(1e-6 * effect));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hiv", "hip-replacement", "sick-sicker", "heemod-paper", "four-state-rates", "stent"})
    void eachHasATornadoAndACloudToShow(String name) {
        Project project = Samples.named(name).open().orElseThrow();
        Model model =
                Model.compile(project.withPsa(project.psa().withDraws(200))).orElseThrow();
        assertThat(Dsa.run(model, Work.ONE_THREAD).orElseThrow().swings()).hasSizeGreaterThan(4);
        assertThat(Psa.run(model, Work.ONE_THREAD).orElseThrow().dropped()).isLessThan(10);
    }

    /** The article's results are of 2,000 patients, and these limits about three of its standard errors. */
    @ParameterizedTest
    @CsvSource({"0, 239901, 4500, 9.72, 0.16", "1, 425039, 7000, 10.87, 0.19"})
    void earlyBreastCancerGivesWardensResults(
            int strategy, double cost, double costLimit, double effect, double effectLimit) {
        Incremental.Entry result = BaseCase.run(
                        Samples.named("breast-cancer").open().orElseThrow(), Work.ONE_THREAD)
                .orElseThrow()
                .incremental()
                .of(strategy);
        assertThat(result.cost()).isCloseTo(cost, within(costLimit));
        assertThat(result.effect()).isCloseTo(effect, within(effectLimit));
    }
}
