package org.sojourn.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.application.Platform;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.shell.storage.UserPreferences;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestTasks;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.Theme;

class FrameTest extends WindowTestBase {
    @Test
    void aSampleOpensFromTheWelcomePageInTheSameWindow() {
        openWelcome();
        clickOn(named("Hip replacement"));
        settle();

        assertThat(project()).isEqualTo(Samples.named("hip-replacement").open().orElseThrow());
        assertThat(desktop.windows.all()).hasSize(1);
    }

    @Test
    void savingCommitsTheFieldBeingTypedIn() {
        open(Starters.of(ModelType.COHORT));
        goTo("Settings");
        Path file = folder.resolve("model.sojourn");
        dialogs.willChoose(file);

        clickOn(named("Title")).write("Typed", 0).push(KeyCode.SHORTCUT, KeyCode.S);
        settle();

        assertThat(ProjectFiles.read(file).orElseThrow().title()).isEqualTo("Typed");
        assertThat(desktop.window().stage().getTitle()).isEqualTo("model.sojourn – Sojourn");
        assertThat(desktop.environment.preferences().recentFiles().get()).containsExactly(file);
    }

    @Test
    void undoTakesBackTypingFirstAndThenTheProjectsEdits() {
        open(Starters.of(ModelType.COHORT));
        goTo("Settings");
        TextField title = (TextField) named("Title");
        enter(title, "First");
        write("x", 0).push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(title.getText()).isEqualTo("First");
        assertThat(project().title()).isEqualTo("First");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(project().title()).isEmpty();
        assertThat(title.getText()).isEmpty();

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        assertThat(project().title()).isEqualTo("First");
    }

    @Test
    void closingAsksBeforeLosingChanges() {
        open(Starters.of(ModelType.COHORT));
        edit(project -> project.withTitle("Mine"));

        push(KeyCode.SHORTCUT, KeyCode.W);
        settle();
        assertThat(dialogs.said()).singleElement().asString().startsWith("Save the changes to Mine?");
        assertThat(project().title()).isEqualTo("Mine");

        dialogs.willAnswer("Don't save");
        push(KeyCode.SHORTCUT, KeyCode.W);
        settle();
        assertThat(textsIn("#welcome")).contains("Start a new model");
    }

    @Test
    void eachProjectHasOneWindow() throws IOException {
        Path first = folder.resolve("first.sojourn");
        Path second = folder.resolve("second.sojourn");
        ProjectFiles.save(Starters.of(ModelType.COHORT), first);
        ProjectFiles.save(Starters.of(ModelType.COHORT), second);

        open(first);
        open(second);
        open(folder.resolve("./first.sojourn"));

        assertThat(desktop.windows.all())
                .extracting(window -> window.stage().getTitle())
                .containsExactly("first.sojourn – Sojourn", "second.sojourn – Sojourn");
    }

    @Test
    void aBrokenFileIsRefusedWithItsLine() throws IOException {
        open(Files.writeString(folder.resolve("broken.sojourn"), "{\n\"format\": 1,,\n}"));

        assertThat(dialogs.said()).singleElement().asString().contains("broken.sojourn could not be opened", "line 2");
        assertThat(textsIn("#welcome")).contains("Start a new model");
    }

    @Test
    void anUnexpectedExceptionIsLoggedAndShownOnceAndTheWindowLivesOn() throws IOException {
        open(Starters.of(ModelType.COHORT));
        onFx(() -> Thread.currentThread()
                .setUncaughtExceptionHandler(new Faults(folder, desktop.environment.writes(), desktop.windows)));

        for (int i = 0; i < 2; i++) {
            Platform.runLater(() -> {
                throw new IllegalStateException("thrown by the test");
            });
        }
        settle();
        edit(project -> project.withTitle("Alive"));

        Notices warning = lookup("#warnings").query();
        assertThat(warning.isShowing()).isTrue();
        assertThat(warning.getText()).contains("thrown by the test", "sojourn.log");
        assertThat(Files.readString(folder.resolve("sojourn.log")))
                .containsOnlyOnce("thrown by the test")
                .contains("FrameTest");
        assertThat(desktop.window().stage().getTitle()).isEqualTo("• Alive – Sojourn");
    }

    @Test
    void theThemeAndSizeAreRemembered() {
        openWelcome();
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
        onFx(() -> desktop.environment.preferences().setWindowSize(new UserPreferences.WindowSize(1, 1, true)));
        assertThat(desktop.window().stage().getScene().getRoot().getStyleClass())
                .contains("dark");
        onFx(desktop.windows::quit);

        UserPreferences next = new UserPreferences(desktop.environment.userFolder(), TestTasks.sameThread());
        assertThat(next.theme().get()).isEqualTo(Theme.DARK);
        assertThat(next.windowSize()).isEqualTo(new UserPreferences.WindowSize(1280, 720, false));
    }
}
