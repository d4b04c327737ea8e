package org.sojourn.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.sojourn.ui.pages.present.PresentPage;
import org.sojourn.ui.shell.Environment;
import org.sojourn.ui.shell.Faults;
import org.sojourn.ui.shell.MainWindow;
import org.sojourn.ui.shell.StageDialogs;
import org.sojourn.ui.shell.Windows;
import org.sojourn.ui.shell.storage.UserFolder;
import org.sojourn.ui.shell.storage.UserPreferences;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Tasks;

/** Starts the window. */
public final class Desktop {
    /** Held, since a logger's level is forgotten with the logger. JavaFX warns of being on the class path. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /** Opens a window for each file, or the welcome page, and returns the exit status once the last has closed. */
    public static int launch(List<Path> files) {
        return launch(files, window -> {});
    }

    /** Opens a project straight into its page for a decision maker. */
    public static int present(Path file) {
        return launch(List.of(file), window -> window.workspace().navigator().goTo(PresentPage.FULL_WINDOW));
    }

    static int launch(List<Path> files, Consumer<MainWindow> opened) {
        // Charts are drawn with Java 2D, which must not start a second windowing toolkit.
        System.setProperty("java.awt.headless", "true");
        speakEnglish();
        Environment environment = environment(UserFolder.locate(), Tasks.threaded(), StageDialogs::new);
        Level usual = JAVAFX_LOG.getLevel();
        try {
            JAVAFX_LOG.setLevel(Level.SEVERE);
            Platform.startup(() -> Platform.setImplicitExit(false));
        } catch (RuntimeException | UnsatisfiedLinkError noWindow) {
            System.err.println(whyNoWindow(noWindow));
            return 1;
        } finally {
            JAVAFX_LOG.setLevel(usual);
        }
        CompletableFuture<Integer> exit = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                start(environment, files, opened, () -> exit.complete(0));
            } catch (RuntimeException | Error fault) {
                exit.completeExceptionally(fault);
            }
        });
        try {
            return exit.join();
        } finally {
            Platform.exit();
        }
    }

    /** The application's pages, menus and fixes, around the given services. */
    public static Environment environment(Path userFolder, Tasks tasks, Function<Stage, Dialogs> dialogs) {
        Tasks writes = tasks.inOrder();
        return new Environment(
                userFolder, tasks, writes, new UserPreferences(userFolder, writes), dialogs, Pages.all(), Menus.all());
    }

    /** The toolkit's own buttons and menus are then in the language of the rest. Numbers are still read as the user writes them. */
    static void speakEnglish() {
        Locale numbers = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.ENGLISH);
        Locale.setDefault(Locale.Category.FORMAT, numbers);
    }

    private static void start(Environment environment, List<Path> files, Consumer<MainWindow> opened, Runnable exit) {
        // The exit waits its turn behind whatever is still being written.
        Windows windows = new Windows(environment, () -> environment.writes().run(() -> exit, Runnable::run));
        Thread.setDefaultUncaughtExceptionHandler(new Faults(environment.userFolder(), environment.writes(), windows));
        // Without this, docks call the window "java" and do not match it with its menu entry.
        com.sun.glass.ui.Application.GetApplication().setName("Sojourn");
        windows.start(files, opened);
        OpenFileEvents.sendTo(windows::open);
    }

    private static String whyNoWindow(Throwable failure) {
        String reason = String.valueOf(failure.getMessage());
        String advice;
        if (reason.contains("DISPLAY")) {
            advice = "there is no display. Start it from a desktop session, or over ssh -X.";
        } else if (reason.toLowerCase(Locale.ROOT).contains("gtk")) {
            advice = "GTK 3 is missing. Install it (libgtk-3-0 on Debian and Ubuntu, gtk3 on Fedora).";
        } else {
            advice = reason;
        }
        return "Sojourn cannot open its window: " + advice + "\nThe commands need no window: see sojourn --help.";
    }
}
