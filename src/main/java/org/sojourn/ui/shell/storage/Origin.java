package org.sojourn.ui.shell.storage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * A project's file, with a hash of what it held when Sojourn last read or wrote it.
 *
 * @param fingerprint blank where there was no file
 */
public record Origin(Path path, String fingerprint) {
    /** The file as it is now. Its contents are hashed, since syncing programs change dates without changing files. */
    public static Origin of(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            return new Origin(path, "");
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(path), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return new Origin(
                    path, HexFormat.of().formatHex(in.getMessageDigest().digest()));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("Every Java has SHA-256", missing);
        }
    }

    /** The one among the known paths that leads to the same file, as by a link, or else the path itself. */
    public static Path knownAs(Path path, List<Path> known) {
        return known.stream()
                .filter(other -> isSameFile(path, other))
                .findFirst()
                .orElse(path);
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException gone) {
            return false;
        }
    }

    public String fileName() {
        return String.valueOf(path.getFileName());
    }

    /** Whether the file, as it is now, holds something else. One that has gone holds nothing that could be lost. */
    boolean wasChangedTo(Origin now) {
        return !now.fingerprint.isEmpty() && !now.fingerprint.equals(fingerprint);
    }
}
