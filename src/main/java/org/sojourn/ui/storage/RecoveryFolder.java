package org.sojourn.ui.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Project;
import org.sojourn.io.project.ProjectFiles;

/**
 * The copies of unsaved work. Each is an ordinary project file, beside a note of which process wrote it and which file
 * it came from. All methods touch the disk.
 */
public final class RecoveryFolder {
    private static final String COPY = ".sojourn";
    private static final String NOTE = ".properties";

    private final Path folder;

    /** Work left by a Sojourn that is no longer running. */
    public record Abandoned(String id, Opened work, Instant written) {}

    public RecoveryFolder(Path userFolder) {
        this.folder = userFolder.resolve("recovery");
    }

    void write(String id, Project project, @Nullable Origin origin) throws IOException {
        Properties note = new Properties();
        note.setProperty("process", Long.toString(ProcessHandle.current().pid()));
        note.setProperty("started", startOf(ProcessHandle.current()).toString());
        if (origin != null) {
            note.setProperty("file", origin.path().toString());
            note.setProperty("fingerprint", origin.fingerprint());
        }
        Files.createDirectories(folder);
        try (OutputStream out = Files.newOutputStream(folder.resolve(id + NOTE))) {
            note.store(out, null);
        }
        ProjectFiles.save(project, folder.resolve(id + COPY));
    }

    public boolean delete(String id) throws IOException {
        boolean existed = Files.deleteIfExists(folder.resolve(id + COPY));
        Files.deleteIfExists(folder.resolve(id + NOTE));
        return existed;
    }

    /** The latest first. A copy that cannot be read is left where it is. */
    public List<Abandoned> abandoned() throws IOException {
        List<Abandoned> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder, "*" + COPY)) {
                for (Path copy : copies) {
                    String name = copy.getFileName().toString();
                    String id = name.substring(0, name.length() - COPY.length());
                    Properties note = note(id);
                    if (!writerIsRunning(note)) {
                        Instant written = Files.getLastModifiedTime(copy).toInstant();
                        ProjectFiles.read(copy)
                                .value()
                                .ifPresent(project ->
                                        found.add(new Abandoned(id, new Opened(project, origin(note), true), written)));
                    }
                }
            }
        }
        found.sort(Comparator.comparing(Abandoned::written).reversed());
        return found;
    }

    /** Empty if it was lost in the crash: the copy is then offered without its file's name. */
    private Properties note(String id) {
        Properties note = new Properties();
        try (InputStream in = Files.newInputStream(folder.resolve(id + NOTE))) {
            note.load(in);
            return note;
        } catch (IOException | IllegalArgumentException lost) {
            return new Properties();
        }
    }

    private static @Nullable Origin origin(Properties note) {
        String file = note.getProperty("file");
        return file == null ? null : new Origin(Path.of(file), note.getProperty("fingerprint", ""));
    }

    /** Process numbers are used again, so the time at which it started must match too. */
    private static boolean writerIsRunning(Properties note) {
        try {
            Instant started = Instant.parse(note.getProperty("started", ""));
            return ProcessHandle.of(Long.parseLong(note.getProperty("process", "")))
                    .filter(process ->
                            Duration.between(started, startOf(process)).abs().toSeconds() < 5)
                    .isPresent();
        } catch (DateTimeException | NumberFormatException damaged) {
            return false;
        }
    }

    private static Instant startOf(ProcessHandle process) {
        return process.info().startInstant().orElse(Instant.EPOCH);
    }
}
