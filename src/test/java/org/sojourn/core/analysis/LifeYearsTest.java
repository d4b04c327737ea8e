package org.sojourn.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.DeadStates;
import org.sojourn.testing.Projects;

/** Life years against an effect of 1 a year in each living state, which the user would otherwise write. */
class LifeYearsTest {
    private static Project model(ModelType type, Random random) {
        String key = type == ModelType.INDIVIDUAL ? "'time': 'exponential(%s)'" : "'probability': %s";
        Project project = Projects.cohort(
                        "'settings': {'horizon': 3, 'cycle_length': 0.5, 'discount_effects': 0.2, 'patients': 200},"
                                + "'states': [{'name': 'a', 'values': {'qaly': 1}}, {'name': 'b', 'values': {'qaly': 1}}, {'name': 'c'}],"
                                + "'transitions': [{'from': 'a', 'to': 'b', " + key.formatted(random.nextDouble())
                                + "}, {'from': 'b', 'to': 'c', " + key.formatted(random.nextDouble()) + "}]")
                .withType(type);
        for (Setting setting :
                List.of(Setting.COUNTING, Setting.DISCOUNT_AT, Setting.DISCOUNTING, Setting.ONE_OFF_DISCOUNT_AT)) {
            project = project.withSetting(
                    setting,
                    setting.choices().get(random.nextInt(setting.choices().size())));
        }
        Settings.DiscountAt own = List.of(Settings.DiscountAt.values()).get(random.nextInt(4));
        return project.changeOutcome(1, effect -> effect.withDiscountAt(Optional.of(own)));
    }

    @ParameterizedTest
    @EnumSource(names = {"COHORT", "MICROSIMULATION", "INDIVIDUAL"})
    void areCountedAndDiscountedAsTheEffectIs(ModelType type) {
        Random random = new Random(1);
        for (int i = 0; i < 10; i++) {
            Project project = model(type, random);
            BaseCase base = Projects.run(project);
            double effect = base.incremental().of(0).effect();
            assertThat(base.lifeYears(0, Breakdown.Basis.DISCOUNTED)).isCloseTo(effect, within(1e-9));
            assertThat(base.lifeYears(0, Breakdown.Basis.UNDISCOUNTED))
                    .isCloseTo(base.breakdown(0).total(1, Breakdown.Basis.UNDISCOUNTED), within(1e-9));
            assertThat(Projects.run(project.withSetting(Setting.VALUES_PER, "cycle"))
                            .lifeYears(0, Breakdown.Basis.DISCOUNTED))
                    .isCloseTo(effect, within(1e-9));

            Project turned = project.withSetting(
                            Setting.DISCOUNT_AT,
                            project.outcomes().get(1).discountAt().orElseThrow().key())
                    .changeOutcome(
                            1, one -> one.withDiscountAt(Optional.empty()).withBetter(Outcome.Better.LOWER));
            assertThat(Projects.run(turned).incremental().of(0).effect()).isCloseTo(-effect, within(1e-9));
        }
    }

    @Test
    void deathIsInferredOnlyWhileNoStateIsMarked() {
        Project project = Projects.cohort(
                "'parameters': [{'name': 'nil', 'value': 0}], 'states': [{'name': 'well'}, {'name': 'cured', 'values': {'qaly': 1}},"
                        + "{'name': 'cv_death', 'values': {'cost': 1}}, {'name': 'end', 'values': {'cost': 'nil', 'qaly': 0}}], 'transitions': [{'from': 'well', 'to': 'end', 'probability': 0.1}]");
        assertThat(DeadStates.of(project)).containsExactly(2, 3);
        assertThat(DeadStates.of(project.withType(ModelType.PARTITIONED_SURVIVAL)))
                .containsExactly(3);
        assertThat(DeadStates.of(project.changeState(1, state -> state.withDead(true))))
                .containsExactly(1);
    }
}
