package org.sojourn.ui.shell.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.AtomicFile;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.TestTasks;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Tasks;

class SavedFileTest {
    private static final Project FIRST = Starters.of(ModelType.COHORT);

    @TempDir
    Path folder;

    private final FakeDialogs dialogs = new FakeDialogs();
    private final Document document = new Document(FIRST);
    private final AtomicInteger calledBack = new AtomicInteger();
    private Path path;
    private SavedFile file;

    @BeforeEach
    void openAndEdit() throws IOException {
        path = folder.resolve("model.sojourn");
        ProjectFiles.save(FIRST, path);
        file = new SavedFile(document, Origin.of(path), TestTasks.sameThread(), dialogs);
        document.edit("Edit", project -> project.withTitle("Mine"));
    }

    @Test
    void savesWithoutQuestionsAndDoesNotTakeItsOwnWritingForAnothers() {
        file.save(calledBack::incrementAndGet);
        document.edit("Edit", project -> project.withTitle("Mine again"));
        file.lookForChange();
        file.save(calledBack::incrementAndGet);

        assertThat(titleIn(path)).isEqualTo("Mine again");
        assertThat(calledBack).hasValue(2);
        assertThat(dialogs.said()).isEmpty();
        assertThat(document.unsaved().get()).isFalse();
    }

    @Test
    void aChangeByAnotherProgramIsOverwrittenOnlyOnTheUsersWord() throws IOException {
        ProjectFiles.save(FIRST.withTitle("Theirs"), path);

        file.save(calledBack::incrementAndGet);
        assertThat(dialogs.said()).singleElement().asString().contains("changed by another program");
        assertThat(titleIn(path)).isEqualTo("Theirs");
        assertThat(calledBack).hasValue(0);

        dialogs.willAnswer("Overwrite");
        file.save(calledBack::incrementAndGet);
        assertThat(titleIn(path)).isEqualTo("Mine");
    }

    @Test
    void aChangedFileCanBeLoadedAndThatCanBeUndone() throws IOException {
        ProjectFiles.save(FIRST.withTitle("Theirs"), path);
        dialogs.willAnswer("Load the changed file");

        file.lookForChange();
        assertThat(document.project().title()).isEqualTo("Theirs");
        assertThat(document.unsaved().get()).isFalse();

        document.undo();
        assertThat(document.project().title()).isEqualTo("Mine");
        assertThat(document.unsaved().get()).isTrue();
    }

    @Test
    void decliningToLoadIsNotAskedAgainButSavingStillAsks() throws IOException {
        ProjectFiles.save(FIRST.withTitle("Theirs"), path);
        file.lookForChange();
        file.lookForChange();
        assertThat(dialogs.said()).hasSize(1);

        file.save(() -> {});
        assertThat(dialogs.said()).hasSize(2);
        assertThat(titleIn(path)).isEqualTo("Theirs");
    }

    @ParameterizedTest
    @CsvSource({"No space left on device, the disk is full", "Read-only file system, the disk is read-only"})
    void aFailedSaveKeepsTheFileTheWorkAndTheWindow(String systemSays, String userReads) throws IOException {
        SavedFile failing = new SavedFile(
                document,
                Origin.of(path),
                TestTasks.sameThread(),
                dialogs,
                (project, to) -> AtomicFile.write(to, out -> {
                    out.write('{');
                    throw new IOException(systemSays);
                }));
        dialogs.willAnswer("Save");

        failing.whenSafeToClose(calledBack::incrementAndGet);

        assertThat(dialogs.said()).last().asString().contains("model.sojourn could not be saved", userReads);
        assertThat(ProjectFiles.read(path).orElseThrow()).isEqualTo(FIRST);
        assertThat(document.unsaved().get()).isTrue();
        assertThat(calledBack).hasValue(0);
    }

    @Test
    void afterAFailureTheWorkCanBeSavedElsewhere() {
        dialogs.willChoose(folder.resolve("missing/model.sojourn"));
        dialogs.willAnswer("Save somewhere else…");
        dialogs.willChoose(folder.resolve("other.sojourn"));

        file.saveAs(calledBack::incrementAndGet);

        assertThat(titleIn(folder.resolve("other.sojourn"))).isEqualTo("Mine");
        assertThat(file.name()).isEqualTo("other.sojourn");
        assertThat(calledBack).hasValue(1);
    }

    @Test
    void anUnexpectedExceptionDoesNotBlockLaterSaves() {
        dialogs.willAnswer("A button that is not there");
        assertThatThrownBy(() -> file.whenSafeToClose(() -> {})).isInstanceOf(AssertionError.class);

        file.save(() -> {});
        assertThat(titleIn(path)).isEqualTo("Mine");
    }

    @Test
    void anEditDuringASaveStaysUnsaved() throws IOException {
        Queue<Runnable> background = new ArrayDeque<>();
        SavedFile slow =
                new SavedFile(document, Origin.of(path), new Tasks(background::add, Runnable::run, () -> 0), dialogs);
        slow.save(() -> {});
        background.remove().run();
        document.edit("Edit", project -> project.withTitle("Later"));
        background.remove().run();

        assertThat(titleIn(path)).isEqualTo("Mine");
        assertThat(document.unsaved().get()).isTrue();
    }

    @Test
    void theRecoveryCopyFollowsEditsAndGoesOnceTheyAreSaved() {
        Queue<Runnable> paused = new ArrayDeque<>();
        RecoveryCopy copy = new RecoveryCopy(
                document, file, new RecoveryFolder(folder), TestTasks.sameThread(), paused::add, dialogs.said()::add);
        document.edit("Edit", project -> project.withTitle("Latest"));
        assertThat(paused).hasSize(1);
        paused.remove().run();
        File recovery = folder.resolve("recovery").toFile();
        assertThat(recovery.listFiles((in, name) -> name.endsWith(".sojourn")))
                .extracting(kept -> titleIn(kept.toPath()))
                .containsExactly("Latest");

        file.save(() -> {});
        assertThat(recovery).isEmptyDirectory();

        document.undo();
        copy.close();
        paused.remove().run();
        assertThat(recovery).isEmptyDirectory();
    }

    @Test
    void closingAsksFirstIfTheFileHasGone() throws IOException {
        file.save(() -> {});
        Files.delete(path);

        file.whenSafeToClose(calledBack::incrementAndGet);
        assertThat(dialogs.said()).singleElement().asString().startsWith("model.sojourn is no longer in its folder.");
        assertThat(calledBack).hasValue(0);

        dialogs.willAnswer("Save");
        file.whenSafeToClose(calledBack::incrementAndGet);
        assertThat(titleIn(path)).isEqualTo("Mine");
        assertThat(calledBack).hasValue(1);
    }

    @Test
    void workWhoseFileHasGoneGetsARecoveryCopy() throws IOException {
        file.save(() -> {});
        RecoveryCopy copy = new RecoveryCopy(
                document, file, new RecoveryFolder(folder), TestTasks.sameThread(), Runnable::run, dialogs.said()::add);
        Files.delete(path);

        file.lookForChange();

        assertThat(document.unsaved().get()).isTrue();
        assertThat(folder.resolve("recovery")).isDirectoryContaining("glob:**.sojourn");
        copy.close();
    }

    private static String titleIn(Path file) {
        return ProjectFiles.read(file).orElseThrow().title();
    }
}
