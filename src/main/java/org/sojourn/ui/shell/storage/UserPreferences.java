package org.sojourn.ui.shell.storage;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.sojourn.ui.workspace.Remembered;
import org.sojourn.ui.workspace.Tasks;
import org.sojourn.ui.workspace.Theme;

/** What is remembered between launches. A file that is missing, damaged or read-only only means the defaults. */
public final class UserPreferences implements Remembered {
    private static final Logger LOG = Logger.getLogger(UserPreferences.class.getName());
    private static final int MOST_RECENT_FILES = 8;

    private final Path file;
    private final Tasks writes;
    private final Properties values;
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>();
    private final ReadOnlyObjectWrapper<List<Path>> recentFiles = new ReadOnlyObjectWrapper<>(List.of());

    /** The size of a window when it is not maximised, and whether it is. */
    public record WindowSize(double width, double height, boolean maximised) {}

    /** Reads the file, so it is called before the FX thread starts. */
    public UserPreferences(Path folder, Tasks writes) {
        this.file = folder.resolve("preferences.properties");
        this.writes = writes;
        values = read();
        recentFiles.set(recentIn(values).toList());
        theme.set("DARK".equals(values.getProperty("theme")) ? Theme.DARK : Theme.LIGHT);
        theme.addListener((property, before, now) -> remember("theme", now.name()));
    }

    @Override
    public ObjectProperty<Theme> theme() {
        return theme;
    }

    @Override
    public Optional<String> recall(String key) {
        return Optional.ofNullable(values.getProperty(key));
    }

    /** The latest first. */
    public ReadOnlyObjectProperty<List<Path>> recentFiles() {
        return recentFiles.getReadOnlyProperty();
    }

    public void addRecentFile(Path project) {
        changeRecentFiles(files -> Stream.concat(Stream.of(project), files));
    }

    public void removeRecentFile(Path project) {
        changeRecentFiles(files -> files.filter(other -> !other.equals(project)));
    }

    public WindowSize windowSize() {
        return new WindowSize(number("width", 1440), number("height", 860), number("maximised", 0) == 1);
    }

    public void setWindowSize(WindowSize size) {
        change(stored -> {
            stored.setProperty("width", Long.toString(Math.round(size.width())));
            stored.setProperty("height", Long.toString(Math.round(size.height())));
            stored.setProperty("maximised", size.maximised() ? "1" : "0");
        });
    }

    private void changeRecentFiles(UnaryOperator<Stream<Path>> change) {
        change(stored -> stored.setProperty(
                "recent",
                change.apply(recentIn(stored))
                        .distinct()
                        .limit(MOST_RECENT_FILES)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n"))));
        recentFiles.set(recentIn(values).toList());
    }

    private static Stream<Path> recentIn(Properties stored) {
        try {
            return stored.getProperty("recent", "").lines().map(Path::of).toList().stream();
        } catch (InvalidPathException damaged) {
            return Stream.empty();
        }
    }

    private int number(String key, int fallback) {
        String text = values.getProperty(key, "");
        return text.matches("\\d{1,5}") ? Integer.parseInt(text) : fallback;
    }

    @Override
    public void remember(String key, String value) {
        change(stored -> stored.setProperty(key, value));
    }

    /** Makes the same change to the file as it now is, since another Sojourn may have written to it. */
    private void change(Consumer<Properties> change) {
        change.accept(values);
        writes.run(
                () -> {
                    Properties stored = read();
                    change.accept(stored);
                    Files.createDirectories(file.getParent());
                    try (Writer writer = Files.newBufferedWriter(file)) {
                        stored.store(writer, null);
                    }
                    return file;
                },
                written -> {},
                failure -> LOG.log(Level.WARNING, "Could not write " + file, failure));
    }

    private Properties read() {
        Properties stored = new Properties();
        if (Files.exists(file)) {
            try (Reader reader = Files.newBufferedReader(file)) {
                stored.load(reader);
            } catch (IOException | IllegalArgumentException unreadable) {
                LOG.log(Level.WARNING, "Could not read " + file, unreadable);
            }
        }
        return stored;
    }
}
