package org.sojourn.core.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.testing.Projects;

/** What must hold of every cohort model. The expected values come from {@link DenseCohort}, or from the laws themselves. */
class RandomModelsTest {
    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void theBaseCaseEqualsTheDenseEngine(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        BaseCase base = Projects.run(model.project);
        for (int strategy = 0; strategy < 2; strategy++) {
            DenseCohort dense = new DenseCohort(model, 0.6, strategy);
            Breakdown breakdown = base.breakdown(strategy);
            assertClose(base.people(), dense.people);
            assertClose(base.incremental().of(strategy).cost(), dense.cost / dense.people);
            assertClose(base.incremental().of(strategy).effect(), dense.qalys / dense.people);
            assertClose(breakdown.total(0, Breakdown.Basis.DISCOUNTED), dense.cost);
            assertClose(breakdown.total(0, Breakdown.Basis.UNDISCOUNTED), dense.plainCost);
            for (int state = 0; state < model.states; state++) {
                assertThat(breakdown.members(state)).containsExactly(dense.trace[state], within(1e-9));
            }
        }
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void aBlockEqualsItsDrawsOneByOneAndTheDenseEngine(@ForAll long seed) {
        RandomModel random = new RandomModel(seed);
        Model model =
                Model.compile(random.project, Variation.ofDraws(List.of("x"))).orElseThrow();
        double[] draws = new SplittableRandom(seed).doubles(19).toArray();
        Totals block = model.run(ParameterSets.ofDraws(1, draws.length, new double[][] {draws}), Work.ONE_THREAD);
        for (int i = 0; i < draws.length; i++) {
            Totals alone = model.run(ParameterSets.ofDraws(1L + i, 1, new double[][] {{draws[i]}}), Work.ONE_THREAD);
            assertThat(block.costs(i)).containsExactly(alone.costs(0));
            assertThat(block.effects(i)).containsExactly(alone.effects(0));
        }
        DenseCohort dense = new DenseCohort(random, draws[7], 1);
        assertClose(block.cost(1, 7), dense.cost / dense.people);
        assertClose(block.effect(1, 7), dense.qalys / dense.people);
    }

    @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
    void peopleAreConserved(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        Breakdown breakdown = Projects.run(model.project).breakdown(1);
        double joined = Arrays.stream(model.initial).sum();
        for (int cycle = 0; cycle <= model.cycles; cycle++) {
            double present = 0;
            for (int state = 0; state < model.states; state++) {
                joined += cycle == 0 ? 0 : model.inflow[state].java().at(0.6, 1, cycle, 1);
                present += breakdown.members(state, cycle);
                assertThat(breakdown.members(state, cycle)).isNotNegative();
            }
            assertClose(present, joined);
        }
    }

    @Property(tries = 60, seed = "4", shrinking = ShrinkingMode.OFF)
    void aMicrosimulationAgreesWithTheCohortWithinItsStandardErrors(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        BaseCase simulated =
                Projects.run(model.project.withType(ModelType.MICROSIMULATION).withSetting(Setting.PATIENTS, "6000"));
        MonteCarloError noise = simulated.noise().orElseThrow();
        for (int strategy = 0; strategy < 2; strategy++) {
            DenseCohort dense = new DenseCohort(model, 0.6, strategy);
            // The extra margin is for moves so rare that no patient took them, which the standard error cannot know of.
            assertThat(simulated.incremental().of(strategy).cost())
                    .isCloseTo(dense.cost / dense.people, within(4.5 * noise.costError(strategy) + 0.5));
            assertThat(simulated.incremental().of(strategy).effect())
                    .isCloseTo(dense.qalys / dense.people, within(4.5 * noise.effectError(strategy) + 5e-4));
            assertClose(
                    simulated.breakdown(strategy).total(0, Breakdown.Basis.DISCOUNTED),
                    simulated.incremental().of(strategy).cost() * dense.people);
            assertThat(simulated.breakdown(strategy).members(0))
                    .containsExactly(dense.trace[0], within(0.03 * dense.people));
        }
    }

    private static void assertClose(double found, double expected) {
        assertThat(found).isCloseTo(expected, within(1e-11 * Math.abs(expected) + 1e-11));
    }
}
