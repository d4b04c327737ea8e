package org.sojourn.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.UUID;

/**
 * Writes a file completely or not at all: the content goes to a sibling, is forced to the disk, and only then takes the
 * file's place. The message of any {@link IOException} is a sentence for the user.
 */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    /** Produces a file's content. It may close {@code out}, and need not. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    /** Writes UTF-8. */
    public static void writeText(Path file, Content<Writer> content) throws IOException {
        write(file, out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.writeTo(writer);
            }
        });
    }

    /** Follows symbolic links, and keeps the permissions of a file that is already there. */
    public static void write(Path file, Content<OutputStream> content) throws IOException {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                // A pipe or a device, which a move would destroy
                writeInPlace(file, content);
            } else {
                replace(behindLinks(file.toAbsolutePath()), content);
            }
        } catch (IOException fault) {
            throw new IOException("Could not write " + file + ": " + FileFaults.reason(fault) + ".", fault);
        } catch (UncheckedIOException fault) {
            IOException cause = Objects.requireNonNull(fault.getCause());
            throw new IOException("Could not write " + file + ": " + FileFaults.reason(cause) + ".", fault);
        } catch (OutOfMemoryError fault) {
            throw new IOException("Could not write " + file + ". " + FileFaults.outOfMemory(), fault);
        }
    }

    /** For a file just made, or a folder while it stays empty: Ctrl-C and the like end Java without unwinding the work. */
    public static Path deletedOnExit(Path made) throws IOException {
        try {
            made.toFile().deleteOnExit();
            return made;
        } catch (IllegalStateException exiting) {
            Files.delete(made);
            throw new IOException("Sojourn is closing", exiting);
        }
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        Path folder = target.getParent();
        if (folder == null || Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (!Files.isDirectory(folder)) {
            throw new IOException("the folder " + folder + " does not exist");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only. Choose another name");
        }
        Path sibling = deletedOnExit(Files.createFile(folder.resolve(".sojourn-" + UUID.randomUUID() + ".tmp")));
        try {
            copyPermissions(target, sibling);
            writeInPlace(sibling, content);
            try (FileChannel channel = FileChannel.open(sibling, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            move(sibling, target);
        } finally {
            Files.deleteIfExists(sibling);
        }
    }

    private static void writeInPlace(Path file, Content<OutputStream> content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE))) {
            content.writeTo(out);
        }
    }

    private static void move(Path from, Path to) throws IOException {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException onSomeNetworkDrives) {
            Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null || !Files.exists(from)) {
            return;
        }
        try {
            view.setPermissions(Files.getPosixFilePermissions(from));
            view.setGroup(Files.readAttributes(from, PosixFileAttributes.class).group());
        } catch (FileSystemException refused) {
            // Memory sticks and network drives have fixed permissions; that is no reason not to save.
        }
    }

    /** Unlike {@link Path#toRealPath}, also follows a link to a file that does not exist yet. */
    private static Path behindLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links lead round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
