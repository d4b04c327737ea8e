package org.sojourn.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * macOS opens a double-clicked project by an event, not an argument. JavaFX has no public way to hear it, so this stands
 * in front of the toolkit's own handler, which sends on any file that came before it was set.
 */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<Path> open;

    private OpenFileEvents(Application.EventHandler toolkit, Consumer<Path> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** On the FX thread. */
    static void sendTo(Consumer<Path> open) {
        Application application = Application.GetApplication();
        application.setEventHandler(new OpenFileEvents(application.getEventHandler(), open));
    }

    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        // The system also passes on words of the command line, such as the main class.
        Stream.of(files).filter(file -> file.endsWith(".sojourn")).map(Path::of).forEach(open);
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}
