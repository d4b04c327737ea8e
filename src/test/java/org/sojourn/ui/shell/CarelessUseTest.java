package org.sojourn.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.testfx.util.WaitForAsyncUtils;

class CarelessUseTest extends WindowTestBase {
    @Test
    void aDoubleClickOnASampleOpensItOnce() {
        openWelcome();
        doubleClickOn(named("Sick-Sicker"));
        settle();
        assertThat(desktop.windows.all()).hasSize(1);
        assertThat(project()).isEqualTo(Samples.named("sick-sicker").open().orElseThrow());
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need an administrator")
    void aLinkToAnOpenFileLeadsToItsWindow() throws IOException {
        Path file = folder.resolve("model.sojourn");
        ProjectFiles.save(Starters.of(ModelType.COHORT), file);
        open(file);
        open(Files.createSymbolicLink(folder.resolve("link.sojourn"), file));
        assertThat(desktop.windows.all()).hasSize(1);
        assertThat(news()).isEqualTo("model.sojourn is already open here.");
    }

    @Test
    void aSecondWindowDoesNotHideTheFirst() {
        open(Starters.of(ModelType.COHORT));
        openWelcome();
        assertThat(desktop.windows.all())
                .extracting(window -> window.stage().getX())
                .doesNotHaveDuplicates();
    }

    @Test
    void aWindowThatCollapsesAsItOpensIsPutBackButNotOneThatTheUserShrinks() throws TimeoutException {
        openWelcome();
        Stage stage = desktop.window().stage();
        onFx(() -> WindowSizes.holdOpeningSize(stage));
        onFx(() -> stage.setWidth(stage.getMinWidth() + 2));
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> TestDesktop.onFx(stage::getWidth) == 1280);

        push(KeyCode.SHIFT);
        onFx(() -> stage.setWidth(stage.getMinWidth()));
        sleep(200);
        assertThat(TestDesktop.onFx(stage::getWidth)).isEqualTo(stage.getMinWidth());
    }

    @Test
    void twoCellsPastedIntoOneFieldAreNotRunTogether() {
        open(Starters.of(ModelType.COHORT));
        goTo("Settings");
        paste("Title", "A title\nfrom a paper\n");
        assertThat(project().title()).isEqualTo("A title from a paper");
        paste("Willingness to pay", "30\t500\r\n");
        assertThat(project().settings().wtp()).isEqualTo(20_000);
        paste("Willingness to pay", "30500\r\n");
        assertThat(project().settings().wtp()).isEqualTo(30_500);
    }

    @Test
    void aRefusedFieldStaysMarkedThroughOtherEditsAndItsMessageMakesWay() {
        open(Starters.of(ModelType.COHORT));
        goTo("Settings");
        paste("Willingness to pay", "a lot");
        assertThat(listWindows()).anyMatch(Tooltip.class::isInstance);
        push(KeyCode.SHIFT);
        assertThat(listWindows()).noneMatch(Tooltip.class::isInstance);

        edit(project -> project.withTitle("Another edit"));
        TextField field = (TextField) named("Willingness to pay");
        assertThat(field.getPseudoClassStates()).contains(PseudoClass.getPseudoClass("refused"));
    }

    @Test
    void whatWasUndoneIsNotSaidAfterTheNextEdit() {
        open(Starters.of(ModelType.COHORT));
        edit(project -> project.withTitle("First"));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(news()).isEqualTo("Undone: Edit");
        edit(project -> project.withTitle("Second"));
        assertThat(news()).isEmpty();
    }

    @Test
    void theKeyboardAloneMendsAProblem() {
        Project sound = Starters.of(ModelType.COHORT);
        open(Parameters.added(sound, Parameter.of("unused", Formula.of(1))));
        push(KeyCode.F8).push(KeyCode.TAB).push(KeyCode.SPACE);
        settle();
        assertThat(project()).isEqualTo(sound);
    }

    @Test
    void theFocusInThePageListMovesWithThePage() {
        open(Starters.of(ModelType.COHORT));
        push(KeyCode.F6);
        goTo("Settings");
        assertThat(((ToggleButton) desktop.window().stage().getScene().getFocusOwner()).getText())
                .isEqualTo("Settings");
    }

    @Test
    void theArrowKeysTurnPagesAsSoonAsAModelReplacesTheWelcomePage() {
        openWelcome();
        onFx(named("Cohort")::requestFocus);
        push(KeyCode.SPACE);
        settle();
        push(KeyCode.DOWN);
        assertThat(((ToggleButton) desktop.window().stage().getScene().getFocusOwner()).getText())
                .isEqualTo("Decision tree");
    }

    @Test
    void aLongTitleMakesAShortName() {
        open(Starters.of(ModelType.COHORT).withTitle("word ".repeat(100)));
        assertThat(desktop.window().stage().getTitle()).isEqualTo("word ".repeat(12) + "– Sojourn");
    }

    private void paste(String name, String text) {
        TextField field = (TextField) named(name);
        onFx(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            field.requestFocus();
        });
        push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.SHORTCUT, KeyCode.V).push(KeyCode.ENTER);
        settle();
    }

    private String news() {
        Notices news = (Notices) desktop.window().stage().getScene().lookup("#news");
        return TestDesktop.onFx(() -> news.isShowing() ? news.getText() : "");
    }
}
