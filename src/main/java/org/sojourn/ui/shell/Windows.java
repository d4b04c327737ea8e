package org.sojourn.ui.shell;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Cursor;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.controls.kit.ProblemText;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.shell.storage.Origin;
import org.sojourn.ui.shell.storage.RecoveryFolder;
import org.sojourn.ui.shell.storage.SavedFile;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Tasks;

/** All the open windows, one for each project. A window that shows the welcome page takes the next project. */
public final class Windows {
    private static final Logger LOG = Logger.getLogger(Windows.class.getName());

    private final Environment environment;
    private final Runnable afterLastClosed;
    private final Themes looks;
    private final List<MainWindow> open = new ArrayList<>();
    private final ReadOnlyStringWrapper busyWith = new ReadOnlyStringWrapper("");

    public Windows(Environment environment, Runnable afterLastClosed) {
        this.environment = environment;
        this.afterLastClosed = afterLastClosed;
        this.looks = new Themes(environment.preferences().theme());
    }

    /** Oldest first. */
    public List<MainWindow> all() {
        return List.copyOf(open);
    }

    /** Opens the files, or else the welcome page, and then offers what a crash left behind. */
    public void start(List<Path> files, Consumer<MainWindow> opened) {
        if (files.isEmpty()) {
            welcome();
        }
        // In order, so that a recovered project takes the place of its file rather than opening beside it.
        files.forEach(file -> open(file, environment.writes(), opened));
        offerRecovery();
    }

    /** Brings up a window with the welcome page. */
    public MainWindow welcome() {
        MainWindow window = vacant();
        window.showWelcome();
        return window;
    }

    public MainWindow open(Opened opened) {
        MainWindow window = vacant();
        window.showProject(opened);
        return window;
    }

    /** Reads the file in the background. If a window has it already, that comes to the front. */
    public void open(Path file) {
        open(file, environment.tasks(), window -> {});
    }

    private void open(Path file, Tasks tasks, Consumer<MainWindow> then) {
        Path path = file.toAbsolutePath().normalize();
        List<Path> held =
                open.stream().flatMap(window -> window.path().stream()).toList();
        whileBusy(
                "Opening " + path.getFileName(),
                tasks,
                () -> Opened.read(Origin.knownAs(path, held)),
                read -> show(path, read, then),
                failure -> {
                    if (failure instanceof OutOfMemoryError) {
                        refuse(path, "There is not enough memory. Close other projects and try again.");
                    } else {
                        refuse(path, failure.toString());
                        LOG.log(Level.SEVERE, "Could not open " + path, failure);
                    }
                });
    }

    void explore(Samples.Sample sample) {
        whileBusy(
                "Opening " + sample.title(),
                environment.tasks(),
                () -> Opened.fresh(sample.open().orElseThrow()),
                this::open,
                Tasks::reportUnexpected);
    }

    public void chooseAndOpen() {
        dialogs().chooseFileToOpen("Open a project", SavedFile.KIND).ifPresent(this::open);
    }

    /** Asks about each project whose unsaved work outlived a crash. Cancel keeps the copy for the next launch. */
    private void offerRecovery() {
        environment
                .writes()
                .run(
                        () -> environment.recoveryFolder().search(),
                        found -> {
                            found.abandoned().forEach(this::offer);
                            found.damaged().forEach(this::report);
                        },
                        failure -> LOG.log(Level.WARNING, "Could not look for recovery copies", failure));
    }

    /** Closes each window in turn, and stops at one that the user keeps open. */
    public void quit() {
        if (!open.isEmpty()) {
            open.get(open.size() - 1).requestClose(this::quit);
        }
    }

    /** Those of the window in front. */
    public Dialogs dialogs() {
        return front().dialogs();
    }

    MainWindow front() {
        return open.stream()
                .filter(window -> window.stage().isFocused())
                .findFirst()
                .orElseGet(() -> open.isEmpty() ? welcome() : open.get(open.size() - 1));
    }

    Environment environment() {
        return environment;
    }

    /** Blank unless a project is on its way, when there is as yet nothing else to see. */
    ReadOnlyStringProperty busyWith() {
        return busyWith.getReadOnlyProperty();
    }

    /** As {@link Tasks#run}, while every window says what it is waiting for. */
    <T> void whileBusy(String doing, Tasks tasks, Callable<T> work, Consumer<T> then, Consumer<Throwable> failed) {
        showBusy(doing + "…");
        tasks.run(
                work,
                result -> {
                    showBusy("");
                    then.accept(result);
                },
                failure -> {
                    showBusy("");
                    failed.accept(failure);
                });
    }

    private void showBusy(String doing) {
        busyWith.set(doing);
        open.forEach(window -> window.stage().getScene().setCursor(doing.isEmpty() ? null : Cursor.WAIT));
    }

    void closed(MainWindow window) {
        open.remove(window);
        if (open.isEmpty()) {
            looks.close();
            afterLastClosed.run();
        }
    }

    private void show(Path path, Checked<Opened> read, Consumer<MainWindow> then) {
        Path known = read.value().map(Opened::origin).map(Origin::path).orElse(path);
        Optional<MainWindow> holder =
                open.stream().filter(window -> window.holds(known)).findFirst();
        if (holder.isPresent()) {
            holder.get().show();
            holder.get().workspace().announce(known.getFileName() + " is already open here.");
            then.accept(holder.get());
        } else if (read.failed()) {
            environment.preferences().removeRecentFile(path);
            refuse(path, ProblemText.ofFile(read.problems()));
        } else {
            then.accept(open(read.orElseThrow()));
        }
    }

    private void refuse(Path path, String why) {
        dialogs().showError(path.getFileName() + " could not be opened", why);
    }

    private void offer(RecoveryFolder.Abandoned copy) {
        Origin origin = copy.work().origin();
        String name = origin != null
                ? origin.fileName()
                : SavedFile.nameOf(copy.work().project());

        String question = "Recover your unsaved changes to " + name + "?";
        String detail = "Sojourn did not close properly. It kept a copy of your work at " + when(copy.written())
                + ", with anything that you were still typing. Cancel keeps that copy for the next time.";
        String answer = dialogs().choose(question, detail, "Recover", "Discard").orElse("");
        if (answer.equals("Recover")) {
            MainWindow into = open.stream()
                    .filter(window -> origin != null
                            && window.holds(origin.path())
                            && !window.workspace().document().unsaved().get())
                    .findFirst()
                    .orElseGet(this::vacant);
            into.showProject(copy.work()).replace(copy);
            into.workspace().announce("Recovered your work of " + when(copy.written()) + ". It is not saved yet.");
        } else if (answer.equals("Discard")) {
            environment.writes().run(() -> environment.recoveryFolder().delete(copy.id()), deleted -> {});
        }
    }

    private void report(RecoveryFolder.Damaged damaged) {
        Origin origin = damaged.origin();
        String name = origin == null ? "a project" : origin.fileName();
        String why = damaged.problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .findFirst()
                .orElse("");
        String detail = "Sojourn did not close properly, and the copy that it made at " + when(damaged.written())
                + " cannot be read.\n\n" + why
                + "\n\nThe copy has been kept. A text editor may still show your work in it:\n" + damaged.copy();
        dialogs().showError("Your unsaved changes to " + name + " could not be recovered", detail);
        Consumer<Throwable> failed = failure -> LOG.log(Level.WARNING, "Could not mark " + damaged.copy(), failure);
        environment.writes().run(() -> environment.recoveryFolder().markReported(damaged), marked -> {}, failed);
    }

    private static String when(Instant written) {
        return DateTimeFormatter.ofPattern("HH:mm 'on' d MMMM uuuu", Locale.ENGLISH)
                .format(written.atZone(ZoneId.systemDefault()));
    }

    private MainWindow vacant() {
        return open.stream().filter(window -> !window.hasProject()).findFirst().orElseGet(() -> {
            MainWindow window = new MainWindow(this);
            looks.dress(window.stage().getScene());
            if (!open.isEmpty()) {
                WindowSizes.cascade(window.stage(), open.get(open.size() - 1).stage());
            }
            open.add(window);
            return window;
        });
    }
}
