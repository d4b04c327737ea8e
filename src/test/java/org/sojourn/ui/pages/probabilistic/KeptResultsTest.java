package org.sojourn.ui.pages.probabilistic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.psa.DrawRange;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.results.ResultsFiles;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.SharedPsa;

class KeptResultsTest extends WindowTestBase {
    @Test
    void resultsOfAnotherRunAreShownSavedAgainAndRefusedAfterAChange() throws IOException {
        openSample("hip-replacement");
        Project run = project().withPsa(project().psa().withDraws(70).withSeed(5));
        PsaPart part = PsaPart.run(run, DrawRange.all(run), Work.ONE_THREAD).orElseThrow();
        // A mark that no run here would make shows that the file's numbers are the ones used.
        part.column(part.drawn().size())[0] = 123_456;
        Path file = folder.resolve("cluster.sojourn-psa");
        ResultsFiles.save(part, file);

        dialogs.willChoose(file);
        onFx(() -> KeptResults.open(workspace()));
        settle();
        edit(project -> project.withSetting(Setting.WTP, "777"));
        settle();
        assertThat(project().psa()).isEqualTo(run.psa());
        Path again = folder.resolve("again.sojourn-psa");
        dialogs.willChoose(again);
        onFx(() -> KeptResults.save(workspace()));
        settle();
        assertThat(ResultsFiles.open(again, run).orElseThrow().draws().cost(0))
                .hasSize(70)
                .startsWith(123_456);

        edit(project -> project.withSetting(Setting.HORIZON, "30"));
        dialogs.willChoose(file);
        onFx(() -> KeptResults.open(workspace()));
        settle();
        assertThat(dialogs.said()).anyMatch(said -> said.contains("different project"));
        assertThat(SharedPsa.of(workspace())
                        .analysis()
                        .current()
                        .orElseThrow()
                        .draws()
                        .cost(0))
                .doesNotContain(123_456);
    }
}
