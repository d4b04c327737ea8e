package org.sojourn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskKeepsTheOldFileAndLeavesNothingBehind() throws IOException {
        Path file = Files.writeString(folder.resolve("model.sojourn"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("model.sojourn", "the disk is full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("model.sojourn");
    }

    @Test
    void anExportThatBreaksOffLeavesNoFile() {
        assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("report.html"), out -> {
                    out.write("half");
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void saysWhatIsWrongWithThePlace() {
        assertThatThrownBy(() -> AtomicFile.writeText(folder, out -> out.write("x")))
                .hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> AtomicFile.writeText(folder.resolve("gone/a.csv"), out -> out.write("x")))
                .hasMessageContaining("gone does not exist");
        assertThat(FileFaults.reason(new AccessDeniedException("a.csv"))).contains("permission");
        assertThat(FileFaults.reason(new FileSystemException("a.csv", null, "Read-only file system")))
                .contains("read-only");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        AtomicFile.writeText(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-rw----");
    }
}
