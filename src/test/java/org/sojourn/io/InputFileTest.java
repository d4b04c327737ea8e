package org.sojourn.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFileTest {
    @Test
    void bytesThatAreNoTextAreNoProject(@TempDir Path folder) throws IOException {
        byte[] junk = new byte[2000];
        new Random(1).nextBytes(junk);
        assertThat(InputFile.text(Files.write(folder.resolve("junk.sojourn"), junk))
                        .firstError()
                        .message())
                .contains("not a Sojourn project")
                .doesNotContain("1252");
    }
}
