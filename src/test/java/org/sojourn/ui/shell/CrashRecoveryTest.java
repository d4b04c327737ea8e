package org.sojourn.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.testfx.util.WaitForAsyncUtils;

class CrashRecoveryTest extends WindowTestBase {
    /** The process to be killed: opens a file in the real window, edits it and waits. */
    public static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) throws IOException {
            TestDesktop desktop = new TestDesktop(Path.of(arguments[0]), 1280, 720);
            TestDesktop.runOnFx(() -> desktop.windows.open(Path.of(arguments[1])));
            desktop.settle();
            TestDesktop.runOnFx(() ->
                    desktop.window().workspace().document().edit("Edit", project -> project.withTitle("Hard-won")));
            // Should the test's own process die first, this pipe closes and no stray process is left.
            Runtime.getRuntime().halt(System.in.read());
        }
    }

    @Test
    void anEditOutlivesTheKillingOfItsProcess() throws Exception {
        Path file = folder.resolve("model.sojourn");
        Project saved = Starters.of(ModelType.COHORT);
        ProjectFiles.save(saved, file);
        Process victim = startVictim(file);
        try {
            awaitCopy(victim);
            assertThat(desktop.environment.recoveryFolder().search().abandoned())
                    .as("the work of a running Sojourn")
                    .isEmpty();
        } finally {
            victim.destroyForcibly().waitFor();
        }

        dialogs.willAnswer("Recover");
        onFx(() -> desktop.windows.start(List.of(file), window -> {}));

        assertThat(dialogs.said())
                .singleElement()
                .asString()
                .startsWith("Recover your unsaved changes to model.sojourn?");
        assertThat(project()).isEqualTo(saved.withTitle("Hard-won"));
        assertThat(desktop.windows.all()).hasSize(1);
        assertThat(ProjectFiles.read(file).orElseThrow()).isEqualTo(saved);
        assertThat(copies()).as("in case of a second crash").hasSize(1);

        dialogs.willAnswer("Save");
        onFx(desktop.windows::quit);
        assertThat(ProjectFiles.read(file).orElseThrow().title()).isEqualTo("Hard-won");
        assertThat(copies()).isEmpty();
    }

    @Test
    void aDamagedCopyIsReportedOnceAndKept() throws IOException {
        Path recovery = Files.createDirectories(desktop.environment.userFolder().resolve("recovery"));
        String whole = ProjectFiles.toJson(Starters.of(ModelType.COHORT));
        Path cut = Files.writeString(recovery.resolve("cut.sojourn"), whole.substring(0, 300));
        Files.writeString(recovery.resolve("cut.properties"), "file=model.sojourn");
        Files.writeString(recovery.resolve("whole.sojourn"), whole);
        Files.writeString(recovery.resolve("whole.properties"), "file=\\u0000");

        dialogs.willAnswer("Discard");
        onFx(() -> desktop.windows.start(List.of(), window -> {}));
        onFx(() -> desktop.windows.start(List.of(), window -> {}));

        assertThat(dialogs.said())
                .hasSize(2)
                .last()
                .asString()
                .contains("changes to model.sojourn could not be recovered", cut.toString());
        assertThat(cut).hasContent(whole.substring(0, 300));
    }

    @Test
    void textThatIsStillBeingTypedReachesTheCopyButNotTheProject() {
        Project starter = Starters.of(ModelType.COHORT);
        open(starter);

        goTo("Settings");
        typeWithoutLeaving(named("Title"), "Half a tit", Project::title);
        typeWithoutLeaving(named("Description"), "Half a page", Project::description);
        goTo("Parameters");
        Sheet sheet = lookup(".sheet").query();
        int row = TestDesktop.onFx(() -> {
            sheet.reveal(Place.of(Place.Part.PARAMETER, 0, starter.parameters().get(0))
                    .at("value"));
            return sheet.selection().get().row();
        });
        typeWithoutLeaving(
                named("Value").lookup(".formula-input"),
                "0.25",
                project -> project.parameters().get(0).value().text());
        onFx(() -> {
            sheet.select(row, 2);
            sheet.edit();
        });
        typeWithoutLeaving(
                named("Cell Value"),
                "0.375",
                project -> project.parameters().get(0).value().text());
        onFx(() -> {
            sheet.select(row, 1);
            sheet.edit();
        });
        typeWithoutLeaving(
                named("Cell Label"),
                "Half a lab",
                project -> project.parameters().get(0).about().label());

        await(() -> copies().isEmpty());
        assertThat(project()).isEqualTo(starter);
    }

    /** Ends with Escape, which drops the text. */
    private void typeWithoutLeaving(Node field, String text, Function<Project, String> read) {
        Project before = project();
        clickOn(field);
        push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0);
        await(() -> copies().stream()
                .flatMap(name ->
                        ProjectFiles.read(desktop.environment
                                        .userFolder()
                                        .resolve("recovery")
                                        .resolve(name))
                                .value()
                                .stream())
                .map(read)
                .anyMatch(text::equals));
        assertThat(project()).isEqualTo(before);
        assertThat(TestDesktop.onFx(field::isFocusWithin)).isTrue();
        push(KeyCode.ESCAPE);
    }

    private static void await(Callable<Boolean> condition) {
        assertThatCode(() -> WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, condition))
                .doesNotThrowAnyException();
    }

    private Process startVictim(Path file) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-Dtestfx.headless=true",
                        "-Dtestfx.robot=glass",
                        "-Dprism.order=sw",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        desktop.environment.userFolder().toString(),
                        file.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("victim.log").toFile())
                .start();
    }

    private void awaitCopy(Process victim) throws IOException, InterruptedException {
        for (int tenths = 0; copies().isEmpty(); tenths++) {
            if (victim.waitFor(100, TimeUnit.MILLISECONDS) || tenths > 1200) {
                throw new AssertionError(
                        "No recovery copy was written: " + Files.readString(folder.resolve("victim.log")));
            }
        }
    }

    private List<String> copies() {
        String[] names =
                desktop.environment.userFolder().resolve("recovery").toFile().list();
        return Stream.ofNullable(names)
                .flatMap(Stream::of)
                .filter(name -> name.endsWith(".sojourn"))
                .toList();
    }
}
