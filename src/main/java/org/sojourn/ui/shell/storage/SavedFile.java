package org.sojourn.ui.shell.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Tasks;

/** Ties a document to its file: saving, and the questions that keep either from being lost. */
public final class SavedFile {
    public static final Dialogs.FileKind KIND = Dialogs.FileKind.of("Sojourn projects", "sojourn");

    private final Document document;
    private final Tasks writes;
    private final Dialogs dialogs;
    private final Store store;
    private final ReadOnlyObjectWrapper<@Nullable Origin> origin = new ReadOnlyObjectWrapper<>();
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean busy;
    private @Nullable Origin changeDeclined;

    /** Writes a project, leaving the old file as it was if that fails. */
    interface Store {
        void write(Project project, Path path) throws IOException;
    }

    public SavedFile(Document document, @Nullable Origin origin, Tasks writes, Dialogs dialogs) {
        this(document, origin, writes, dialogs, ProjectFiles::save);
    }

    SavedFile(Document document, @Nullable Origin origin, Tasks writes, Dialogs dialogs, Store store) {
        this.document = document;
        this.writes = writes;
        this.dialogs = dialogs;
        this.store = store;
        this.origin.set(origin);
    }

    /** Null until the project has a file. */
    public ReadOnlyObjectProperty<@Nullable Origin> origin() {
        return origin.getReadOnlyProperty();
    }

    /** The file's name, else the project's title. */
    public String name() {
        Origin file = origin.get();
        return file != null ? file.fileName() : nameOf(document.project());
    }

    /** Of a project without a file: its title, if that is short enough for a title bar and a file's name. */
    public static String nameOf(Project project) {
        String title = project.title().strip();
        return title.isEmpty() ? "Untitled" : title.replaceFirst("(?s)^(.{30,60})\\s.{10,}|^(.{60}).{10,}", "$1$2");
    }

    /** Saves in the background, and calls back only if that worked. */
    public void save(Runnable saved) {
        inTurn(() -> {
            Origin file = origin.get();
            if (file == null) {
                chooseAndWrite(saved);
            } else {
                inBackground(
                        () -> Origin.of(file.path()),
                        now -> writeOver(file, now, saved),
                        failure -> failed(failure, saved));
            }
        });
    }

    public void saveAs(Runnable saved) {
        inTurn(() -> chooseAndWrite(saved));
    }

    /** Calls back once there is nothing unsaved, or the user has chosen to lose it. */
    public void whenSafeToClose(Runnable close) {
        inTurn(() -> {
            Origin file = origin.get();
            if (file == null) {
                askToClose(false, close);
            } else {
                inBackground(
                        () -> !Files.isRegularFile(file.path()),
                        gone -> askToClose(gone, close),
                        unreadable -> askToClose(true, close));
            }
        });
    }

    private void askToClose(boolean gone, Runnable close) {
        String question =
                gone ? name() + " is no longer in its folder. Save it again?" : "Save the changes to " + name() + "?";
        String detail = gone
                ? "The file has been deleted, moved or renamed, or its drive is out of reach. This window may hold the only copy."
                : "They will be lost if you don't.";
        Optional<String> answer = gone || document.unsaved().get()
                ? dialogs.choose(question, detail, "Save", "Don't save")
                : Optional.of("Don't save");
        endTurn();
        if (answer.equals(Optional.of("Save"))) {
            // Asked again, in case of an edit made while the file was being written.
            save(() -> whenSafeToClose(close));
        } else if (answer.isPresent()) {
            close.run();
        }
    }

    /** Offers to load the file again if another program has changed it. Each change is asked about once. */
    public void lookForChange() {
        Origin file = origin.get();
        if (file != null && !busy) {
            inTurn(() ->
                    inBackground(() -> Origin.of(file.path()), now -> offerReload(file, now), unreadable -> endTurn()));
        }
    }

    private void offerReload(Origin file, Origin now) {
        if (now.fingerprint().isEmpty()) {
            // The file has gone, so the title must say so and a recovery copy be kept.
            document.markSaved(null);
        }
        if (!file.wasChangedTo(now) || now.equals(changeDeclined)) {
            endTurn();
            return;
        }
        changeDeclined = now;
        String detail = "Load it in place of what is in this window? Undo brings back what you have now.";
        if (dialogs.confirm(changedMessage(), detail, "Load the changed file")) {
            inBackground(() -> Opened.read(file.path()), this::reloaded, failure -> {
                dialogs.showError(name() + " could not be loaded", FileFailure.explain(failure));
                endTurn();
            });
        } else {
            endTurn();
        }
    }

    private void reloaded(Checked<Opened> read) {
        read.value()
                .ifPresentOrElse(
                        opened -> {
                            document.edit("Load the changed file", project -> opened.project());
                            document.markSaved(opened.project());
                            origin.set(opened.origin());
                        },
                        () -> dialogs.showError(name() + " could not be loaded", ProblemText.ofFile(read.problems())));
        endTurn();
    }

    private void writeOver(Origin file, Origin now, Runnable saved) {
        String answer = !file.wasChangedTo(now)
                ? "Overwrite"
                : dialogs.choose(changedMessage(), "Saving over it would lose those changes.", "Save as…", "Overwrite")
                        .orElse("");
        switch (answer) {
            case "Overwrite" -> write(file.path(), saved);
            case "Save as…" -> chooseAndWrite(saved);
            default -> endTurn();
        }
    }

    private void chooseAndWrite(Runnable saved) {
        String suggestion =
                origin.get() != null ? name() : name().replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-") + ".sojourn";
        dialogs.chooseFileToSave("Save the project", suggestion, KIND)
                .ifPresentOrElse(path -> write(path.toAbsolutePath().normalize(), saved), this::endTurn);
    }

    private void write(Path path, Runnable saved) {
        Project project = document.project();
        inBackground(
                () -> {
                    store.write(project, path);
                    return Origin.of(path);
                },
                written -> {
                    origin.set(written);
                    document.markSaved(project);
                    endTurn();
                    saved.run();
                },
                failure -> failed(failure, saved));
    }

    private void failed(Throwable failure, Runnable saved) {
        String detail = FileFailure.explain(failure)
                + "\n\nYour work is still in this window, and any earlier file is as it was.";
        if (dialogs.confirm(name() + " could not be saved", detail, "Save somewhere else…")) {
            chooseAndWrite(saved);
        } else {
            endTurn();
        }
    }

    private String changedMessage() {
        return name() + " has been changed by another program";
    }

    /** One thing at a time, so that a second save does not take the first for another program's. */
    private void inTurn(Runnable step) {
        if (busy) {
            waiting.add(step);
        } else {
            busy = true;
            guarded(step);
        }
    }

    private <T> void inBackground(Callable<T> work, Consumer<T> then, Consumer<Throwable> failed) {
        writes.run(
                work, result -> guarded(() -> then.accept(result)), failure -> guarded(() -> failed.accept(failure)));
    }

    /** An unexpected exception must not keep the turn for ever, or the project could never be saved. */
    private void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException | Error unexpected) {
            endTurn();
            throw unexpected;
        }
    }

    private void endTurn() {
        busy = false;
        Optional.ofNullable(waiting.poll()).ifPresent(this::inTurn);
    }
}
