package org.sojourn.presentation.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.present.DashboardResult;
import org.sojourn.core.analysis.whatif.OneWay;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.presentation.appraisal.PresentFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.tree.TreeChart;
import org.sojourn.presentation.whatif.MapFigures;
import org.sojourn.presentation.whatif.ThresholdFigures;
import org.sojourn.testing.Projects;

/** By arithmetic: a, b and c cost 100x and give 0.3x QALYs, though 0.1 + 0.2 is not 0.3 in binary. */
class LeadersTest {
    private static final Project TIED = Projects.workedCase("fault-ties");

    /** Here c costs 200y more and gives 0.01 QALYs more, which are worth 200: it is best below y = 1. */
    private static final Project CROSSING = Projects.parse(
                    """
    {"format": 1, "type": "tree", "settings": {"wtp": 20000},
     "strategies": [{"name": "a"}, {"name": "b"}, {"name": "c"}],
     "outcomes": [{"name": "cost", "role": "cost"}, {"name": "qaly", "role": "effect"}],
     "parameters": [{"name": "y", "value": 2, "low": 0, "high": 3}, {"name": "x", "value": 1, "low": 0.5, "high": 2}],
     "tree": {"a": {"name": "a", "values": {"cost": "100*x", "qaly": "0.3*x"}},
              "b": {"name": "b", "values": {"cost": "100*x", "qaly": "(0.1+0.2)*x"}},
              "c": {"name": "c", "values": {"cost": "100*x + 200*y", "qaly": "0.3*x + 0.01"}}}}""")
            .changeSetups(setups -> setups.withSensitivity(SensitivitySetup.NONE
                    .withPoints(2)
                    .withOneWay(RangeSetup.of("y"))
                    .withAcross(RangeSetup.of("y"))
                    .withUp(RangeSetup.of("x"))));

    @Test
    void aMapSharesThePointsThatTie() {
        TwoWay map = TwoWay.run(Model.compile(CROSSING).orElseThrow(), Work.ONE_THREAD)
                .orElseThrow();
        assertThat(map.shares()).containsExactly(0.25, 0.25, 0.5);
        assertThat(MapFigures.map(map).subtitle()).contains("Striped where strategies are equally good");
    }

    @Test
    void aThresholdNamesAllThatTieBeyondIt() {
        OneWay curve = OneWay.run(Model.compile(CROSSING).orElseThrow(), Work.ONE_THREAD)
                .orElseThrow();
        assertThat(ThresholdFigures.verdict(curve))
                .startsWith("c is best while")
                .endsWith("is below 1, and a and b above that.");
    }

    @Test
    void theTreeMarksAllThatTie() {
        assertThat(TreeChart.of(BaseCase.run(CROSSING, Work.ONE_THREAD).orElseThrow(), Work.ONE_THREAD)
                        .best())
                .containsExactly(0, 1);
    }

    @Test
    void tiedDrawsAreShared() {
        DashboardResult result =
                DashboardResult.run(Variant.of(TIED), Work.ONE_THREAD).orElseThrow();
        assertThat(PresentFigures.of(result).verdict())
                .contains("a, b and c are equally good. a is best in 33.3%, b in 33.3% and c in 33.3% of")
                .endsWith("sharing those that tie.");
        assertThat(PsaResults.of(result.psa().orElseThrow()).curves().points())
                .allSatisfy(point -> assertThat(point.probabilities())
                        .allSatisfy(share -> assertThat(share).isCloseTo(1 / 3.0, within(1e-9))));
    }
}
