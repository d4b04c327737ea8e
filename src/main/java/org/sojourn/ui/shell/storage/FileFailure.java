package org.sojourn.ui.shell.storage;

import java.nio.file.FileSystemException;
import java.util.Objects;
import org.sojourn.io.FileFaults;

/** Why a file could not be read or written, as a sentence. */
final class FileFailure {
    private FileFailure() {}

    static String explain(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory. Close other projects and try again.";
        }
        // The message of a file system's exception is only the file's name.
        return failure instanceof FileSystemException fault
                ? "The file cannot be used: " + FileFaults.reason(fault) + "."
                : Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
