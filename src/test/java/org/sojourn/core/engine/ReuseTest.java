package org.sojourn.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;

/** A model keeps its arrays from one batch for the next. A model that has never run is the yardstick. */
class ReuseTest {
    private static final int DRAWS = 3;

    static Stream<Samples.Sample> samples() {
        return Samples.ALL.stream();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aBatchLeavesNothingBehindEvenIfItFailed(Samples.Sample sample) {
        Project project = ProjectFiles.read(Path.of("sample-projects", sample.fileName()))
                .orElseThrow()
                .withSetting(Setting.PATIENTS, "50");
        Sampler sampler = Sampler.of(project).orElseThrow();
        Variation variation = Variation.ofDraws(sampler.names());
        ParameterSets wanted = ParameterSets.ofDraws(10, DRAWS, sampler.draw(10, DRAWS));
        double[][] earlier = sampler.draw(1, DRAWS);
        for (double[] values : earlier) {
            values[1] = Double.NaN;
        }

        Model used = Model.compile(project, variation).orElseThrow();
        assertThat(used.run(ParameterSets.ofDraws(1, DRAWS, earlier), Work.ONE_THREAD)
                        .firstFailed())
                .hasValue(1);
        Totals found = used.run(wanted, Work.ONE_THREAD);

        Totals expected = Model.compile(project, variation).orElseThrow().run(wanted, Work.ONE_THREAD);
        assertThat(found.firstFailed()).isEmpty();
        for (int set = 0; set < DRAWS; set++) {
            assertThat(found.costs(set)).containsExactly(expected.costs(set));
            assertThat(found.effects(set)).containsExactly(expected.effects(set));
            assertThat(found.crossed(set)).isEqualTo(expected.crossed(set));
        }
    }
}
