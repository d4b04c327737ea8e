package org.sojourn.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import org.sojourn.core.model.Numbers;

/** Puts the operating system's reasons for a failed read or write into plain words. */
public final class FileFaults {
    private FileFaults() {}

    /** A clause without a full stop, such as {@code the disk is full}. */
    public static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "you do not have permission for the file or its folder";
        }
        if (fault instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        String given = Objects.requireNonNullElse(
                fault instanceof FileSystemException system ? system.getReason() : fault.getMessage(),
                "the system gave no reason");
        String lower = given.toLowerCase(Locale.ROOT);
        if (lower.contains("no space left") || lower.contains("not enough space") || lower.contains("quota")) {
            return "the disk is full. Make room, or choose another disk";
        }
        if (lower.contains("read-only file system") || lower.contains("write protected")) {
            return "the disk is read-only. Choose another place";
        }
        if (lower.contains("used by another process")) {
            return "another program has it open. Close it there and try again";
        }
        return given.endsWith(".") ? given.substring(0, given.length() - 1) : given;
    }

    /** What to tell someone whose file does not fit in memory. */
    public static String outOfMemory() {
        return "There is not enough memory for this file: Sojourn may use "
                + Numbers.count(Runtime.getRuntime().maxMemory() >> 20)
                + " MB. Start it with more, for example with JAVA_OPTS=-Xmx4g.";
    }
}
