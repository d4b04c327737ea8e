package org.sojourn.ui.pages.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.shell.storage.UserPreferences;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestTasks;
import org.sojourn.ui.testing.WindowTestBase;

class SettingsPageTest extends WindowTestBase {
    @BeforeEach
    void openSettings() {
        open(Starters.of(ModelType.COHORT));
        goTo("Settings");
    }

    @Test
    void aPictureChoosesTheCountingAndUndoMovesItBack() {
        clickOn("Simpson's rule");
        assertThat(project().settings().counting()).isEqualTo(Counting.SIMPSON);
        assertThat(textsIn(".page-content")).anyMatch(text -> text.startsWith("A curve is drawn"));

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(project()).isEqualTo(Starters.of(ModelType.COHORT));
        assertThat(workspace().document().redoName().get()).isEqualTo("Change counting");
    }

    @Test
    void aPresetSetsBothRatesAndCanBeEdited() {
        onFx(() -> workspace().navigator().goTo(Place.of(Setting.DISCOUNT_AT)));
        clickOn("The Netherlands 3% and 1.5%");
        assertThat(project().settings().discountCosts().text()).isEqualTo("3%");
        assertThat(project().settings().discountEffects().text()).isEqualTo("1.5%");

        clickOn("Edit presets");
        settle();
        enter(named("Preset rate for effects"), "2%");
        assertThat(textsIn(".page-content")).contains("England 3.5% and 2%");
        assertThat(DiscountPreset.recall(new UserPreferences(desktop.environment.userFolder(), TestTasks.sameThread())))
                .startsWith(new DiscountPreset("England", "3.5%", "2%"));
    }

    @Test
    void numbersAreReadAsPeopleTypeThemAndNonsenseIsRefused() {
        onFx(() -> workspace().navigator().goTo(Place.of(Place.Part.PSA).at("draws")));
        Node draws = named("Probabilistic draws");
        assertThat(draws.isFocused()).isTrue();

        enter(draws, "10,000");
        enter(draws, "2.5");
        assertThat(project().psa().draws()).isEqualTo(10_000);
        assertThat(draws.getAccessibleHelp()).isEqualTo("Type a whole number from 1 to 10,000,000.");

        enter(named("Willingness to pay"), "£30,000");
        enter(named("Currency"), "eur");
        assertThat(project().settings().wtp()).isEqualTo(30_000);
        assertThat(project().settings().currency()).isEqualTo("EUR");
    }

    @Test
    void everySettingAndChoiceIsExplained() {
        for (Setting setting : Setting.values()) {
            for (String text : setting.choices().isEmpty() ? List.of("") : setting.choices()) {
                assertThat(SettingsViewModel.explain(
                                setting, Project.empty(ModelType.COHORT).withSetting(setting, text)))
                        .endsWith(".");
            }
        }
    }

    @Test
    void theDescriptionGrowsToFitItsText() {
        onFx(() -> workspace()
                .document()
                .edit("Describe", project -> project.withDescription("A line.\n".repeat(8) + "The last.")));
        settle();
        assertThat(((TextArea) named("Description")).getPrefRowCount()).isEqualTo(9);
    }
}
