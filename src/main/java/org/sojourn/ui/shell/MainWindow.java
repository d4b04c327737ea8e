package org.sojourn.ui.shell;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.sojourn.ui.controls.kit.AppIcon;
import org.sojourn.ui.controls.kit.Typing;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.shell.storage.Origin;
import org.sojourn.ui.shell.storage.RecoveryCopy;
import org.sojourn.ui.shell.storage.SavedFile;
import org.sojourn.ui.shell.welcome.WelcomeView;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Workspace;

/** One window: the welcome page, or a project with its file and its recovery copy. */
public final class MainWindow {
    private static final Executor AFTER_A_PAUSE =
            CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS, Platform::runLater);

    private final Windows windows;
    private final Environment environment;
    private final Stage stage = new Stage();
    private final BorderPane root = new BorderPane();
    private final Notices warnings = Notices.warnings();
    private final Dialogs dialogs;
    private @Nullable Session session;
    private boolean clickedOnWelcome;

    /** The parts that exist only while a project is open. */
    record Session(ProjectView view, SavedFile file, RecoveryCopy recovery) {}

    MainWindow(Windows windows) {
        this.windows = windows;
        this.environment = windows.environment();
        this.dialogs = environment.dialogs().apply(stage);
        environment.preferences().recentFiles().get().stream().findFirst().ifPresent(dialogs::startBeside);
        root.setCenter(warnings);
        stage.setScene(new Scene(root));
        WindowSizes.restore(stage, environment.preferences());
        stage.getIcons().setAll(AppIcon.images());
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose(() -> {});
        });
        stage.focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                // Later, since a dialog cannot open while the focus is changing hands.
                Platform.runLater(() -> session().ifPresent(open -> open.file().lookForChange()));
            }
        });
        stage.addEventFilter(MouseEvent.ANY, this::ignoreSecondClickOnWelcome);
        stage.addEventFilter(Typing.CHANGED, typing -> session()
                .ifPresent(open -> open.recovery().include(typing.commit())));
        acceptDroppedFiles(stage.getScene());
    }

    public Stage stage() {
        return stage;
    }

    public boolean hasProject() {
        return session != null;
    }

    /** Only for a window that {@link #hasProject has a project}. */
    public Workspace workspace() {
        return session().orElseThrow().view().workspace();
    }

    /** Closes without asking, dropping any unsaved changes. */
    public void close() {
        endSession();
        stage.hide();
        windows.closed(this);
    }

    Dialogs dialogs() {
        return dialogs;
    }

    void warn(String message) {
        warnings.say(message);
    }

    Optional<Session> session() {
        return Optional.ofNullable(session);
    }

    Optional<Path> path() {
        return session().map(open -> open.file().origin().get()).map(Origin::path);
    }

    boolean holds(Path path) {
        return path().equals(Optional.of(path));
    }

    void showWelcome() {
        endSession();
        stage.setTitle("Sojourn");
        root.setTop(new MainMenu(windows, this));
        warnings.setContent(new WelcomeView(
                environment.preferences().recentFiles(),
                project -> windows.open(Opened.fresh(project)),
                windows::explore,
                windows::open,
                windows::chooseAndOpen,
                () -> ModelImport.choose(windows)));
        show();
    }

    RecoveryCopy showProject(Opened opened) {
        endSession();
        Document document = new Document(opened.project());
        if (opened.unsaved()) {
            document.markSaved(null);
        }
        Optional.ofNullable(opened.origin()).map(Origin::path).ifPresent(dialogs::startBeside);
        SavedFile file = new SavedFile(document, opened.origin(), environment.writes(), dialogs);
        ProjectView view = new ProjectView(windows, document, dialogs, fill -> Ui.setShown(root.getTop(), !fill));
        RecoveryCopy recovery = new RecoveryCopy(
                document, file, environment.recoveryFolder(), environment.writes(), AFTER_A_PAUSE, this::warn);
        session = new Session(view, file, recovery);
        MainMenu menu = new MainMenu(windows, this);
        Runnable showName = () -> {
            boolean unsaved = document.unsaved().get();
            stage.setTitle((unsaved ? "• " : "") + file.name() + " – Sojourn");
            menu.showFileName(file.name() + (unsaved ? "  ·  not saved" : ""));
        };
        document.follow(project -> showName.run());
        document.unsaved().addListener((property, was, unsaved) -> showName.run());
        file.origin().subscribe(origin -> {
            showName.run();
            if (origin != null) {
                environment.preferences().addRecentFile(origin.path());
            }
        });
        root.setTop(menu);
        warnings.setContent(view);
        show();
        view.focusPageList();
        return recovery;
    }

    void requestClose(Runnable closed) {
        whenSafeToClose(() -> {
            close();
            closed.run();
        });
    }

    /** The last window stays, with the welcome page. */
    void closeProject() {
        whenSafeToClose(hasProject() && windows.all().size() == 1 ? this::showWelcome : this::close);
    }

    private void whenSafeToClose(Runnable close) {
        Ui.commitTyping(stage.getScene());
        Session closing = session;
        if (closing == null) {
            close.run();
        } else {
            closing.file().whenSafeToClose(() -> {
                if (closing.equals(session)) {
                    close.run();
                }
            });
        }
    }

    private void endSession() {
        warnings.hide();
        warnings.setContent(null);
        session().ifPresent(open -> {
            open.view().close();
            open.recovery().close();
        });
        session = null;
    }

    void show() {
        stage.show();
        stage.setIconified(false);
        stage.toFront();
    }

    /** The second click would open a sample again, or land on the new model's diagram and add a state. */
    private void ignoreSecondClickOnWelcome(MouseEvent event) {
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED && event.getClickCount() == 1) {
            clickedOnWelcome = !hasProject();
        } else if (clickedOnWelcome
                && event.getClickCount() > 1
                && (hasProject() || !windows.busyWith().get().isEmpty())) {
            event.consume();
        }
    }

    /** A page that takes dropped files itself, as data tables do, consumes the event before it gets here. */
    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (!projectsAmong(event.getDragboard().getFiles()).isEmpty()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> projects = projectsAmong(event.getDragboard().getFiles());
            projects.forEach(windows::open);
            event.setDropCompleted(!projects.isEmpty());
        });
    }

    private static List<Path> projectsAmong(@Nullable List<File> files) {
        return Stream.ofNullable(files)
                .flatMap(List::stream)
                .filter(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".sojourn"))
                .map(File::toPath)
                .toList();
    }
}
