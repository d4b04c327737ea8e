package org.sojourn.ui.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sojourn.ui.workspace.Tasks;

/** Logs an exception that nothing expected, tells the user, and lets the window live on. */
public final class Faults implements Thread.UncaughtExceptionHandler {
    private static final long MOST_LOG_BYTES = 1_000_000;

    private final Path log;
    private final Tasks writes;
    private final Windows windows;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    public Faults(Path userFolder, Tasks writes, Windows windows) {
        this.log = userFolder.resolve("sojourn.log");
        this.writes = writes;
        this.windows = windows;
    }

    /** Each fault is reported once: one in drawing or layout would otherwise come sixty times a second. */
    @Override
    public void uncaughtException(Thread thread, Throwable fault) {
        if (!reported.add(fault.getClass() + " "
                + Stream.of(fault.getStackTrace()).limit(5).toList())) {
            return;
        }
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        String entry = Instant.now() + " on " + thread.getName() + ", Java " + Runtime.version() + "\n" + trace + "\n";
        System.err.print(entry);
        writes.run(
                () -> append(entry),
                written -> windows.front().warn(explain(fault) + " The details are in " + written + "."),
                unwritable -> windows.dialogs()
                        .showError("Something went wrong in Sojourn", explain(fault) + "\n\n" + trace));
    }

    private Path append(String entry) throws IOException {
        Files.createDirectories(log.getParent());
        if (Files.exists(log) && Files.size(log) > MOST_LOG_BYTES) {
            Files.move(log, log.resolveSibling("sojourn.old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        return Files.writeString(log, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private String explain(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            reported.clear();
            return "Sojourn ran short of memory. Your work is still here. Save it, then close other projects or use fewer draws.";
        }
        return "Something went wrong in Sojourn. Your work is still here, but the last action may not have finished.\n"
                + fault + ".";
    }
}
