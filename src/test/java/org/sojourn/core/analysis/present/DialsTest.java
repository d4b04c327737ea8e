package org.sojourn.core.analysis.present;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.core.model.setup.PresentSetup.Input;
import org.sojourn.core.model.setup.PresentSetup.Kind;
import org.sojourn.io.project.Samples;

class DialsTest {
    private static final Project SAMPLE = Samples.named("sick-sicker").open().orElseThrow();

    @Test
    void atTheirStartsTheModelIsItsOwn() {
        Dials dials = Dials.of(SAMPLE).orElseThrow();
        List<Double> starts = dials.all().stream().map(Dial::start).toList();
        assertThat(starts).containsExactly(200.0, 25.0, 1000.0);
        assertThat(dials.at(starts).orElseThrow().project()).isEqualTo(SAMPLE);
    }

    @Test
    void theBaseCaseAndThePsaBothFollow() {
        DashboardResult before = show(SAMPLE, 200.0, 25.0, 300.0);
        DashboardResult after = show(SAMPLE, 400.0, 25.0, 300.0);
        // The price is the only cost in which the strategies differ.
        assertThat(icer(after.base().incremental()))
                .isCloseTo(2 * icer(before.base().incremental()), within(1e-6));
        assertThat(icer(after.psa().orElseThrow().means()))
                .isCloseTo(2 * icer(before.psa().orElseThrow().means()), within(1e-6));
        assertThat(after.psa().orElseThrow().draws().count()).isEqualTo(300);
        assertThat(show(SAMPLE, 200.0, 80.0, 100.0).base().cycles()).isEqualTo(110 - 80 + 1);
    }

    @Test
    void aDistributionThatWouldUndoASliderIsSwitchedOffAndSaidToBe() {
        DashboardResult moved = show(with(Input.of(Kind.PARAMETER, "p_HS1", 0, 0.5)), 0.3);
        assertThat(moved.psa().orElseThrow().draws().names()).doesNotContain("p_HS1");
        assertThat(moved.caveats().toString()).contains("switched off");
    }

    @Test
    void aSliderStopsAtStepsEndsAndItsStart() {
        Dial dial = Dials.of(with(Input.of(Kind.PARAMETER, "p_S1S2", 0.003, 0.5)))
                .orElseThrow()
                .all()
                .get(0);
        assertThat(DoubleStream.of(0.0, 0.104, 0.292, 0.7).map(dial::snapped)).containsExactly(0.003, 0.105, 0.29, 0.5);
    }

    @Test
    void badSetUpsSayWhatToChange() {
        Input cost = Input.of(Kind.PARAMETER, "c_Trt", 0, 1000);
        assertThat(faults()).contains("Add some inputs");
        assertThat(faults(cost, cost)).contains("inputs.2", "twice");
        assertThat(faults(cost.withMin(Formula.of(2000)))).contains("less than the highest");
        assertThat(faults(cost.withMin(Formula.of(300)))).contains("the model's value is 200");
        assertThat(faults(cost.withMax(Formula.NONE))).contains("no highest value");
        assertThat(faults(cost.withStep(Formula.of(0)))).contains("step above 0");
        assertThat(faults(Input.of(Kind.PARAMETER, "c_trt", 0, 1))).contains("Did you mean c_Trt?");
        assertThat(faults(Input.of(Kind.PARAMETER, "treated", 0, 1))).contains("not one number");
        assertThat(faults(Input.of(Kind.DRAWS, "", 0, 2000))).contains("whole numbers from 1");
    }

    private static Project with(Input... inputs) {
        return SAMPLE.changeSetups(setups -> setups.withPresent(new PresentSetup(List.of(inputs))));
    }

    private static String faults(Input... inputs) {
        return Dials.of(with(inputs)).problems().toString();
    }

    private static DashboardResult show(Project project, Double... positions) {
        return Dials.of(project)
                .then(dials -> dials.at(List.of(positions)))
                .then(variant -> DashboardResult.run(variant, Work.ONE_THREAD))
                .orElseThrow();
    }

    private static double icer(Incremental results) {
        return results.of(1).step().orElseThrow().icer();
    }
}
