package org.sojourn.ui.pages.fits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.FakeDialogs;

/** The expected formulas are written by hand: the old one, with only the fit's own part changed. */
class UseTest {
    private static final Formula FIT = Formula.of("new_fit");

    private final FakeDialogs dialogs = new FakeDialogs();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        old_fit | os
        weibull(1, 2) | os
        max_hazard(old_fit, background) | max_hazard(os, background)
        max_hazard(background, old_fit) | max_hazard(background, os)
        = MAX_HAZARD(b = held, a = background) | MAX_HAZARD(b = os, a = background)
        add_hazards(life_table(lives, 60), predict(old_fit, age = 60)) | add_hazards(life_table(lives, 60), os)
        max_hazard(apply_hr(background, 1.5), weibull(1, 2)) | max_hazard(apply_hr(background, 1.5), os)
        max_hazard(background, apply_hr(old_fit, 0.7)) | max_hazard(background, apply_hr(os, 0.7))
        mix(background, old_fit, weights = c(0.2, 0.8)) | mix(background, os, weights = c(0.2, 0.8))
        join(old_fit, apply_hr(old_fit, 2), at = 3) | join(os, apply_hr(os, 2), at = 3)
        max_hazard(by_strategy(usual_care = old_fit, default = held), background) | max_hazard(os, background)
        floored | max_hazard(background, os)
        """)
    void aCurveKeepsAllThatStandsAroundTheOldFit(String old, String expected) {
        assertThat(curveAfter(old, "")).contains(expected);
        assertThat(dialogs.said()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        0.1 | compute_surv(os, state_time)
        compute_surv(max_hazard(old_fit, background), state_time) | compute_surv(max_hazard(os, background), state_time)
        compute_surv(floored, model_time) | compute_surv(max_hazard(background, os), model_time)
        combine_probs(p_background, compute_surv(old_fit, state_time)) | combine_probs(p_background, compute_surv(os, state_time))
        p_either | combine_probs(compute_surv(os, state_time), p_background)
        1 - (1 - p_old) * (1 - p_background) | 1 - (1 - compute_surv(os, model_time)) * (1 - p_background)
        """)
    void aProbabilityKeepsItsBackgroundMortalityAndItsClock(String old, String expected) {
        assertThat(probabilityAfter(old)).contains(expected);
        assertThat(dialogs.said()).isEmpty();
    }

    @Test
    void betweenTwoCurvesTheUserChoosesOrCancels() {
        assertThat(curveAfter("max_hazard(exponential(0.02), old_fit)", "")).isEmpty();
        assertThat(dialogs.said())
                .singleElement()
                .asString()
                .contains("What should the fit replace?", "1. old_fit:", "2. exponential(0.02):", "3. All of it:");

        dialogs.willAnswer("Use 1");
        assertThat(curveAfter("max_hazard(exponential(0.02), old_fit)", ""))
                .contains("max_hazard(exponential(0.02), os)");
    }

    @Test
    void aParameterThatIsNotChangedKeepsItsName() {
        dialogs.willAnswer("Use 1");

        assertThat(curveAfter("max_hazard(old_fit, floored)", "")).contains("max_hazard(os, floored)");
    }

    @Test
    void oneArmsOwnFitKeepsAHazardRatioOnlyOnTheUsersWord() {
        dialogs.willAnswer("Use 2");

        assertThat(curveAfter("max_hazard(apply_hr(old_fit, 0.7), background)", "new_treatment"))
                .contains(
                        "by_strategy(usual_care = max_hazard(apply_hr(old_fit, 0.7), background), new_treatment = max_hazard(os, background))");
        assertThat(dialogs.said())
                .singleElement()
                .asString()
                .contains("for New treatment?", "All of it, which drops background mortality");
    }

    @ParameterizedTest
    @ValueSource(strings = {"p_background", "0.1 + p_background", "look_up(lives, age = 60)", "max_hazard(old_fit,"})
    void whatMayBeBackgroundMortalityIsNeverDroppedUnasked(String old) {
        assertThat(probabilityAfter(old)).isEmpty();
        assertThat(dialogs.said()).hasSize(1);
    }

    @Test
    void backgroundMortalityAloneIsOfferedAsTheFloor() {
        dialogs.willAnswer("Use 1");

        assertThat(curveAfter("background", "")).contains("max_hazard(os, background)");
    }

    private Optional<String> curveAfter(String old, String strategy) {
        Project project = model(ModelType.PARTITIONED_SURVIVAL);
        return after(
                project, Place.of(Place.Part.STATE, 1, project.states().get(1)).at("curve"), old, strategy);
    }

    private Optional<String> probabilityAfter(String old) {
        Project project = model(ModelType.COHORT);
        return after(project, Place.of(0, project.transitions().get(0)).at("probability"), old, "");
    }

    private Optional<String> after(Project project, Place place, String old, String strategy) {
        return new Use("", place, strategy)
                .applyTo(FormulaPlaces.set(project, place, Formula.of(old)), FIT, "os", dialogs)
                .map(used -> FormulaPlaces.get(used, place).text());
    }

    private static Project model(ModelType type) {
        FitMethod method = new FitMethod.KaplanMeier("time", "event", TimeUnit.YEARS);
        return Starters.of(type)
                .withFits(List.of(Fit.of("old_fit", "trial", method), Fit.of("new_fit", "trial", method)))
                .withParameters(Stream.of(
                                "background = life_table(lives, 60)",
                                "held = old_fit",
                                "floored = max_hazard(background, held)",
                                "p_background = compute_surv(background, model_time)",
                                "p_old = compute_surv(old_fit, model_time)",
                                "p_either = combine_probs(0.1, p_background)")
                        .map(line -> line.split(" = ", 2))
                        .map(parts -> Parameter.of(parts[0], Formula.of(parts[1])))
                        .toList());
    }
}
