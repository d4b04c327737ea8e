package org.sojourn.core.analysis.psa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.checks.Check;
import org.sojourn.core.analysis.checks.Verdict;
import org.sojourn.core.analysis.information.Estimate;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.edit.fix.Fixes;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;

/** A table of 200 samples is worth 200 draws, however often it is gone through. */
class ReusedSamplesTest {
    private static final Project TABLE = Projects.workedCase("fault-samples-reused");

    /** The extra QALYs are 1000 x and a normal with a standard deviation of 3000. */
    private static final Project MIXED = TABLE.withParameters(Edits.added(
                    TABLE.parameters(),
                    Parameter.of("own", Formula.of(0)).withDistribution(Formula.of("normal(sd = 3000)"))))
            .withTree(Map.of(
                    "old",
                    TABLE.tree().get("old"),
                    "new",
                    TABLE.tree().get("new").withValues(Map.of("qaly", Formula.of("1000 * x + own")))));

    private static double spread() {
        return new DescriptiveStatistics(
                                TABLE.tables().get(0).column("x").orElseThrow().numbers())
                        .getStandardDeviation()
                * 1000;
    }

    private static Psa psa(Project project, int draws) {
        return Projects.psa(project, draws, 1).orElseThrow();
    }

    private static double error(Project project, int draws) {
        Contrast contrast = Contrast.of(psa(project, draws).draws(), 1, 0);
        return contrast.scatter().netBenefitError(1, contrast.effectiveCount(1));
    }

    private static Information information(Project project, int draws) {
        return Information.run(psa(project, draws), project.setups().information(), 1, Work.ONE_THREAD)
                .orElseThrow();
    }

    private static Estimate evppi(Information found, String name) {
        return found.parameters().stream()
                .filter(worth -> worth.topic().name().equals(name))
                .findFirst()
                .orElseThrow()
                .estimate();
    }

    @Test
    void theStandardErrorIsThatOfTheRows() {
        assertThat(error(TABLE, 10_000)).isCloseTo(spread() / Math.sqrt(200), withinPercentage(1));
        // A hundred rows count twice and a hundred once: the weights' squares add up to 500.
        assertThat(error(TABLE, 300)).isCloseTo(spread() * Math.sqrt(500) / 300, withinPercentage(5));
    }

    @Test
    void whatIsDrawnAnewStillGainsFromEveryDraw() {
        assertThat(error(MIXED, 10_000))
                .isCloseTo(Math.hypot(spread() / Math.sqrt(200), 3000 / Math.sqrt(10_000)), withinPercentage(8));
        // A normal's expected positive part is its standard deviation over the root of 2 pi.
        Estimate own = evppi(information(MIXED, 10_000), "own");
        assertThat(own.value()).isCloseTo(3000 / Math.sqrt(2 * Math.PI), within(2 * own.error()));
        assertThat(own.error()).isLessThan(70);
    }

    @Test
    void repeatsChangeNoValueOfInformation() {
        Information once = information(TABLE, 200);
        Information often = information(TABLE, 10_000);
        assertThat(often.evpi().error()).isCloseTo(once.evpi().error(), withinPercentage(1));
        for (String name : List.of("x", "a", "b")) {
            assertThat(evppi(often, name)).isEqualTo(evppi(once, name));
        }
    }

    @Test
    void repeatsDoNotMakeItConverge() {
        Audit audit = Model.compile(TABLE.withPsa(TABLE.psa().withDraws(100_000)))
                .then(model -> Audit.run(model, Numbers::brief, Work.ONE_THREAD))
                .orElseThrow();
        assertThat(audit.of(Check.PSA_CONVERGED).status()).isEqualTo(Verdict.Status.FAILED);
        assertThat(audit.of(Check.PSA_CONVERGED).detail()).contains("200 distinct samples", "more rows");
    }

    @Test
    void theFixRunsEachRowOnce() {
        Problem warning = Sampler.of(TABLE).problems().get(0);
        Project fixed = Fixes.of(TABLE, warning).get(0).change().apply(TABLE);
        assertThat(fixed.psa().draws()).isEqualTo(200);
        assertThat(Sampler.of(fixed).problems()).isEmpty();
    }
}
