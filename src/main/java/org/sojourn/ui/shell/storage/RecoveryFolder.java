package org.sojourn.ui.shell.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;

/**
 * The copies of unsaved work. Each is an ordinary project file, beside a note of which process wrote it and which file
 * it came from. All methods touch the disk.
 */
public final class RecoveryFolder {
    private static final String COPY = ".sojourn";
    private static final String NOTE = ".properties";
    private static final String REPORTED = "reported";

    private final Path folder;

    /** Work left by a Sojourn that is no longer running. */
    public record Abandoned(String id, Opened work, Instant written) {}

    /** A copy that cannot be read, and why. {@code origin} is null if it had no file, or that is not known. */
    public record Damaged(Path copy, @Nullable Origin origin, Instant written, List<Problem> problems) {}

    /** The work that can be recovered, the latest first, and the damaged copies that have not been reported yet. */
    public record Found(List<Abandoned> abandoned, List<Damaged> damaged) {}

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
        store(id, note);
        ProjectFiles.save(project, folder.resolve(id + COPY));
    }

    public boolean delete(String id) throws IOException {
        boolean existed = Files.deleteIfExists(folder.resolve(id + COPY));
        Files.deleteIfExists(folder.resolve(id + NOTE));
        return existed;
    }

    /** A copy that cannot be read is left where it is, since it may be mended, or be from a newer Sojourn. */
    public Found search() throws IOException {
        List<Abandoned> found = new ArrayList<>();
        List<Damaged> damaged = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder, "*" + COPY)) {
                for (Path copy : copies) {
                    Properties note = note(idOf(copy));
                    if (!writerIsRunning(note)) {
                        Instant written = Instant.ofEpochMilli(copy.toFile().lastModified());
                        Checked<Project> read = ProjectFiles.read(copy);
                        if (!read.failed()) {
                            found.add(new Abandoned(
                                    idOf(copy), new Opened(read.orElseThrow(), origin(note), true), written));
                        } else if (!note.containsKey(REPORTED)) {
                            damaged.add(new Damaged(copy, origin(note), written, read.problems()));
                        }
                    }
                }
            }
        }
        found.sort(Comparator.comparing(Abandoned::written).reversed());
        return new Found(found, damaged);
    }

    /** So that it is not reported at every launch. */
    public Damaged markReported(Damaged damaged) throws IOException {
        Properties note = note(idOf(damaged.copy()));
        note.setProperty(REPORTED, "yes");
        store(idOf(damaged.copy()), note);
        return damaged;
    }

    private static String idOf(Path copy) {
        String name = String.valueOf(copy.getFileName());
        return name.substring(0, name.length() - COPY.length());
    }

    private void store(String id, Properties note) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(id + NOTE))) {
            note.store(out, null);
        }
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
        try {
            return file == null ? null : new Origin(Path.of(file), note.getProperty("fingerprint", ""));
        } catch (InvalidPathException damaged) {
            return null;
        }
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
