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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sojourn.ui.workspace.Dialogs;
import org.sojourn.ui.workspace.Tasks;

/** Logs an exception that nothing expected, tells the user, and lets the window live on. */
public final class Faults implements Thread.UncaughtExceptionHandler {
    private static final long MOST_LOG_BYTES = 1_000_000;

    private final Path log;
    private final Tasks writes;
    private final Supplier<Dialogs> dialogs;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    public Faults(Path userFolder, Tasks writes, Supplier<Dialogs> dialogs) {
        this.log = userFolder.resolve("sojourn.log");
        this.writes = writes;
        this.dialogs = dialogs;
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
                written -> tell(fault, "The details are in " + written + "."),
                unwritable -> tell(fault, trace.toString()));
    }

    private Path append(String entry) throws IOException {
        Files.createDirectories(log.getParent());
        if (Files.exists(log) && Files.size(log) > MOST_LOG_BYTES) {
            Files.move(log, log.resolveSibling("sojourn.old.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        return Files.writeString(log, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private void tell(Throwable fault, String details) {
        if (fault instanceof OutOfMemoryError) {
            reported.clear();
            dialogs.get()
                    .showError(
                            "Sojourn ran short of memory",
                            "Your work is still here. Save it, then close other projects or use fewer draws.");
        } else {
            dialogs.get()
                    .showError(
                            "Something went wrong in Sojourn",
                            "Your work is still here, but the last action may not have finished.\n\n" + fault + "\n\n"
                                    + details);
        }
    }
}
